"""What the problems on regenerator packings share."""


def packing_measures(p):
    """The specific surface, the specific volume, the porosity and the equivalent diameter."""
    return (p.unknown("s_v", "1/m", sr="специфична површина испуне", en="specific surface area of the packing"),
            p.unknown("V_s", below=1, sr="специфична запремина испуне", en="specific volume of the packing"),
            p.unknown("porosity", below=1, symbol="eps", sr="порозност испуне", en="porosity of the packing"),
            p.unknown("d_e", "mm", sr="еквивалентни пречник испуне", en="equivalent diameter of the packing"))


def plates(p):
    """The conductivity, density, specific heat and thickness of a plate packing, and the length of its cycle."""
    return (p.given("lam", "1.3 W/(m*K)", vary=(1, 1.8, 0.1), sr="топлотна проводност испуне", en="thermal conductivity of the packing"),
            p.given("rho", "1900 kg/m^3", vary=(1800, 2300, 100), sr="густина испуне", en="density of the packing"),
            p.given("c", "1000 J/(kg*K)", vary=(900, 1100, 50), sr="специфични топлотни капацитет испуне", en="specific heat of the packing"),
            p.given("delta", "50 mm", vary=(40, 65, 5), sr="дебљина плоче", en="thickness of a plate"),
            p.given("tau_c", "60 min", vary=(30, 90, 10), sr="трајање циклуса", en="duration of the cycle"))
