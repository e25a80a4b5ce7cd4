<# A figure alone, for LaTeX and Moodle. #>
<% include "typst/blocks.typ" %>
#set page(width: auto, height: auto, margin: 2mm, fill: none)
#<< body >>
