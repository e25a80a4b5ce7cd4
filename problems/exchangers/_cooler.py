"""An oil-air cooler known by its rated data. Indices: tu hot oil, hu cooled oil, hv cold air, tv warmed air, n rated."""

from derive.heat.exchangers import end_differences, exchanged_power


class Cooler:
    def __init__(self, p, counterflow=False):
        self.p, self.counterflow = p, counterflow
        self.theta_tun = p.given("theta_tun", "102 degC", vary=(100, 105, 1), sr="номинална температура топлог уља", en="rated hot-oil temperature")
        self.theta_hun = p.given("theta_hun", "95.9 degC", vary=(92, 97, 0.5), below=self.theta_tun, sr="номинална температура хладног уља", en="rated cooled-oil temperature")
        self.theta_hvn = p.given("theta_hvn", "40 degC", choose=[35, 40], below=self.theta_hun, sr="номинална температура хладног ваздуха", en="rated cold-air temperature")
        self.theta_tvn = p.given("theta_tvn", "64.55 degC", vary=(60, 68, 0.5), above=self.theta_hvn, below=self.theta_tun if counterflow else self.theta_hun,
                                 sr="номинална температура топлог ваздуха", en="rated warmed-air temperature")
        self.P_n = p.given("P_n", "210 kW", vary=(150, 300, 10), sr="номинална снага хладњака", en="rated power of the cooler")
        self.KS_n = p.unknown("KS_n", "kW/K", sr="производ $KS$ чистог хладњака", en="product $KS$ of the clean cooler")
        self.C_u = p.unknown("C_u", "kW/K", sr="топлотни капацитет номиналног протока уља", en="heat capacity rate of the rated oil flow")
        self.C_v = p.unknown("C_v", "kW/K", sr="топлотни капацитет номиналног протока ваздуха", en="heat capacity rate of the rated air flow")
        flow = ("у супротним смеровима", "in opposite directions") if counterflow else ("у истом смеру", "in the same direction")
        p.statement(
            sr=f"Хладњак трансформатора чине концентричне цеви кроз које уље и ваздух струје {flow[0]}. При номиналним протоцима и номиналној "
               "снази {P_n} уље се у њему хлади са {theta_tun} на {theta_hun}, а ваздух се загрева са {theta_hvn} на {theta_tvn}. "
               "Параметри уља и ваздуха не зависе од температуре.",
            en=f"A transformer's cooler is made of concentric tubes through which oil and air flow {flow[1]}. At the rated flows and the rated "
               "power {P_n} the oil cools from {theta_tun} to {theta_hun}, and the air warms from {theta_hvn} to {theta_tvn}. "
               "The properties of oil and air do not depend on temperature.")

    def rated_point(self):
        p = self.p
        p.part(sr="Номинални режим", en="Rated operation")
        self.exchange(self.P_n, self.KS_n, (self.theta_tun, self.theta_hun), (self.theta_hvn, self.theta_tvn), "n")
        p.equation(self.P_n, self.C_u * (self.theta_tun - self.theta_hun),
                   sr="Ту снагу предаје уље; са {C_u} је означен производ његове густине, протока и специфичног топлотног капацитета",
                   en="The oil gives up that power; {C_u} stands for the product of its density, flow and specific heat")
        p.equation(self.P_n, self.C_v * (self.theta_tvn - self.theta_hvn), sr="Исту снагу прима ваздух", en="The air takes up the same power")

    def exchange(self, power, conductance, oil, air, index="", **words):
        """The log-mean balance of one operating point; `oil` and `air` are (inlet, outlet)."""
        p, sub = self.p, f",{index}" if index else ""
        entering = p.unknown(f"dT_in{index and '_' + index}", "K", symbol=(f"Δϑ_ul{sub}", f"Δϑ_in{sub}"))
        leaving = p.unknown(f"dT_out{index and '_' + index}", "K", symbol=(f"Δϑ_izl{sub}", f"Δϑ_out{sub}"))
        first, second = end_differences(oil, air, self.counterflow)
        p.equation(entering, first, sr="Разлике температура уља и ваздуха на уласку и на изласку уља износе",
                   en="The oil is warmer than the air, where it enters and where it leaves, by")
        p.equation(leaving, second)
        p.equation(power, exchanged_power(conductance, entering, leaving), **words)
