<# A figure alone, for LaTeX and Moodle. #>
<% include "typst/blocks.typ" %>
#set page(width: auto, height: auto, margin: << margin >>mm, fill: none)
#<< body >>
