"""The cells that serve two problems each, with the sentences that describe them."""

from derive.heat.grid_cell import Cell, Edge

SURFACE = {
    "cell": Cell(Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(-0.5, 0.5), Edge(-0.5, 0)),
    "sr": "Он има странице {dx:symbol} и $dy/2$ и лежи уз равну површ тела, испод које је флуид.",
    "en": "It measures {dx:symbol} by $dy/2$ and lies at a flat surface of the body, with a fluid below it.",
}
CHANNEL_EDGE = {
    "cell": Cell(Edge(0, 0, distance=0.5), Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(-0.5, 0.5), Edge(-0.5, 0)),
    "sr": "Он има странице {dx:symbol} и $dy/2$ и лежи уз ивицу канала са флуидом. Десна половина његове доње стране додирује флуид, а кроз леву се "
          "топлота проводи ка доњем суседу, удаљеном $dy/2$. Остали суседи удаљени су за цео корак мреже.",
    "en": "It measures {dx:symbol} by $dy/2$ and lies at the edge of a channel with a fluid. The right half of its bottom touches the fluid, and the left half "
          "conducts to the lower neighbour, which is $dy/2$ away. The other neighbours are a whole step away.",
}
SYMMETRY_PLANE = {
    "cell": Cell(Edge(0, -0.5, "symmetry"), Edge(0, 0.5, "fluid"), Edge(-0.5, 0.5), Edge(-0.5, -0.5)),
    "sr": "Он има странице $dx/2$ и {dy:symbol}. Његова десна страна додирује флуид, а доња лежи у равни симетрије тела.",
    "en": "It measures $dx/2$ by {dy:symbol}. Its right side touches a fluid, and its bottom lies in a plane of symmetry of the body.",
}
