from derive import Problem

p = Problem("black-body", sr="Апсолутно црно тело", en="The black body")
p.statement(sr="Шта је апсолутно црно тело и које особине има његово зрачење?", en="What is a black body, and what are the properties of its radiation?")
p.note(
    sr="Апсолутно црно тело апсорбује све зрачење које на њега падне, без обзира на таласну дужину и правац: ништа не одбија и ништа не пропушта. То је идеализација, којој је "
    "веома близак мали отвор на великој шупљини чији су зидови свуда исте температуре.",
    en="A black body absorbs all the radiation that falls on it, whatever its wavelength and direction: it reflects nothing and transmits nothing. It is an idealisation, "
    "closely approximated by a small hole in a large cavity with isothermal walls.",
)
p.note(
    sr="На датој температури и таласној дужини ниједно тело не зрачи више од црног. Зато оно служи као мерило за остала тела, а његова емисивност је $eps = 1$.",
    en="At a given temperature and wavelength no body emits more than a black one. It is therefore the standard for other bodies, and its emissivity is $eps = 1$.",
)
p.note(
    sr="Спектар његовог зрачења зависи само од апсолутне температуре (Планков закон). Са порастом температуре зрачење расте на свим таласним дужинама, а максимум се помера ка "
    "краћим, тако да је $lam_max T ≈ 2898$ µm·K (Винов закон).",
    en="Its spectrum depends on the absolute temperature alone (Planck's law). As the temperature rises, it emits more at every wavelength, and the peak moves to shorter ones, "
    "so that $lam_max T ≈ 2898$ µm·K (Wien's law).",
)
p.note(
    sr="Укупна површинска густина снаге зрачења је $q_s = sigma_c T^4$, где је $sigma_c$ Штефан–Болцманова константа (Штефан–Болцманов закон).",
    en="The total emitted flux is $q_s = sigma_c T^4$, where $sigma_c$ is the Stefan–Boltzmann constant (the Stefan–Boltzmann law).",
)
p.note(
    sr="Црно тело зрачи дифузно. Јачина зрачења под углом $phi$ према нормали је $J_phi = J_0 cos phi$ (Ламбертов закон), а у правцу нормале износи $J_0 = q_s/pi$.",
    en="A black body emits diffusely. Its intensity at an angle $phi$ to the normal is $J_phi = J_0 cos phi$ (Lambert's law), and along the normal it is $J_0 = q_s/pi$.",
)
p.conclude(
    sr="Црно тело је уједно најбољи апсорбер и најбољи извор топлотног зрачења, а његово зрачење одређује само температура.",
    en="A black body is both the best absorber and the best emitter of thermal radiation, and its temperature alone determines what it emits.",
)
