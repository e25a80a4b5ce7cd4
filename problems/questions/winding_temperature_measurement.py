from derive import Problem

p = Problem("winding-temperature-measurement", sr="Мерење средње температуре намотаја", en="Measuring a winding's mean temperature")
p.statement(
    sr="У огледу загревања трансформатора један намотај, спрегнут у звезду, кратко је спојен. Како се његова средња температура може мерити непрекидно, док оглед траје? "
       "Приказати и шему филтара потребних да се издвоје и измере једносмерна струја и напон.",
    en="In a transformer's heat run one winding, connected in star, is short-circuited. How can its mean temperature be measured continuously while the test runs? "
       "Also draw the circuit of the filters needed to measure the DC test current and voltage.")
