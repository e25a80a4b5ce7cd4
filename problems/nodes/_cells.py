"""The cells that serve two problems each, with the sentences that describe them."""

from derive.heat.grid_cell import Cell, Edge

SURFACE = {
    "cell": Cell(Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(-0.5, 0.5), Edge(-0.5, 0)),
    "sr": "Његове странице су {dx:symbol} и $dy/2$, а лежи уз равну површ тела, испод које је флуид.",
    "en": "It measures {dx:symbol} by $dy/2$ and lies on a flat surface of the body, with the fluid below it.",
}
CHANNEL_EDGE = {
    "cell": Cell(Edge(0, 0, distance=0.5), Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(-0.5, 0.5), Edge(-0.5, 0)),
    "sr": "Његове странице су {dx:symbol} и $dy/2$, а лежи уз ивицу канала са флуидом. Десна половина његове доње стране додирује флуид, а кроз леву половину се "
          "топлота проводи ка доњем суседу, удаљеном $dy/2$. Остали суседи удаљени су по један корак мреже.",
    "en": "It measures {dx:symbol} by $dy/2$ and lies at the edge of a fluid channel. The right half of its lower face touches the fluid, and the left half "
          "conducts to the lower neighbour, which is $dy/2$ away. The other neighbours are one grid spacing away.",
}
SYMMETRY_PLANE = {
    "cell": Cell(Edge(0, -0.5, "symmetry"), Edge(0, 0.5, "fluid"), Edge(-0.5, 0.5), Edge(-0.5, -0.5)),
    "sr": "Његове странице су $dx/2$ и {dy:symbol}. Десна страна додирује флуид, а доња лежи у равни симетрије тела.",
    "en": "It measures $dx/2$ by {dy:symbol}. Its right face touches a fluid, and its lower face lies in a plane of symmetry of the body.",
}
