from derive import Problem

p = Problem("cable-bedding", sr="Кабловска постељица", en="Cable bedding")
p.statement(
    sr="Кабл се у рову окружује слојем посебно одабраног материјала (постељицом), а остатак рова се затрпава ископаном земљом. На која два начина постељица снижава температуру "
    "изолације кабла?",
    en="A cable in a trench is surrounded by a layer of specially chosen material (the bedding), and the rest of the trench is filled with the excavated soil. In which two ways "
    "does the bedding lower the temperature of the cable's insulation?",
)
p.note(
    sr="Прво, смањује контактни топлотни отпор на спољашњој површи кабла. Ситнозрни материјал добро належе на кабл, док грудве и камење из ископа остављају уз њега ваздушне "
    "џепове, који слабо проводе топлоту.",
    en="First, it lowers the contact resistance at the cable's outer surface. Fine-grained material packs tightly against the cable, whereas the clods and stones of excavated "
    "soil leave pockets of air, which conducts heat poorly.",
)
p.note(
    sr="Друго, смањује отпор провођењу топлоте, јер боље проводи топлоту од тла које замењује. То је најважније непосредно уз кабл, где је површина кроз коју топлота пролази "
    "најмања, па је пад температуре најстрмији.",
    en="Second, it lowers the resistance to conduction, because it conducts better than the soil that it replaces. This matters most next to the cable, where the heat crosses "
    "the smallest area and the temperature falls most steeply.",
)
p.conclude(
    sr="Оба отпора леже на путу губитака од проводника ка тлу, па је са постељицом изолација при истој струји хладнија, односно кабл сме да носи већу струју.",
    en="Both resistances lie on the path of the losses from the conductor to the soil, so with bedding the insulation is cooler at the same current, or the cable may carry more.",
)
