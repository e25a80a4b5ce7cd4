from derive import Problem

p = Problem("biot-number", sr="Биотов број", en="The Biot number")
p.statement(
    sr="Шта је Биотов број и како гласи општи израз за њега? Како се помоћу њега оцењује да ли се нека запремина у прорачуну сме сматрати изотермичком?",
    en="What is the Biot number, and what is its general expression? How does it show whether a volume may be treated as isothermal in a calculation?",
)
p.note(
    sr="Биотов број је однос топлотног отпора провођењу кроз тело, $L/(lam S)$, и топлотног отпора преласку топлоте са његове површи на флуид, $1/(alpha S)$. То је "
    "бездимензиона величина и износи $Bi = alpha L/lam$.",
    en="The Biot number is the ratio of the resistance to conduction inside a body, $L/(lam S)$, to the resistance to heat transfer from its surface to the fluid, $1/(alpha "
    "S)$. It is dimensionless and equals $Bi = alpha L/lam$.",
)
p.note(
    sr="Овде је $alpha$ коефицијент преласка топлоте, $lam$ топлотна проводност тела (а не флуида), а $L$ карактеристична дужина. У општем случају је $L = V/S$, количник "
    "запремине тела и површине преко које се оно хлади; за плочу хлађену са обе стране то је половина дебљине.",
    en="Here $alpha$ is the convection coefficient, $lam$ the thermal conductivity of the body (not of the fluid), and $L$ a characteristic length. In general $L = V/S$, the "
    "body's volume divided by its cooled area; for a plate cooled on both faces this is half the thickness.",
)
p.note(
    sr="Кроз оба отпора пролази иста снага, па Биотов број показује колика је разлика температура унутар тела у односу на разлику температура површи и флуида. Када је много "
    "мањи од јединице (уобичајен услов је $Bi < 0.1$), запремина се сме сматрати изотермичком и представити једним чвором топлотне шеме. У супротном се мора рачунати расподела "
    "температуре или се тело мора поделити на мање делове.",
    en="The same power passes through both resistances, so the Biot number compares the temperature difference inside the body with that between its surface and the fluid. When "
    "it is far below one (the usual test is $Bi < 0.1$), the volume may be treated as isothermal and stand as one node of a thermal network. Otherwise the temperature "
    "distribution must be calculated, or the body divided into smaller parts.",
)
p.conclude(
    sr="Мали Биотов број значи да хлађење ограничава површ тела, а не провођење кроз њега, па је цело тело приближно на једној температури.",
    en="A small Biot number means that the surface limits the cooling, not conduction inside, so the whole body is nearly at one temperature.",
)
