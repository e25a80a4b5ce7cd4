#set document(title: << title >>)
<% include "typst/blocks.typ" %>
<% include "typst/page.typ" %>

<< body >>
