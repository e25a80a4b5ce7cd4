from derive import Problem

p = Problem("cable-load-factor", sr="Фактор оптерећења каблова у земљи", en="Load factor of buried cables")
p.statement(
    sr="Оптерећење кабла положеног у земљу мења се током дана. Како се то, на поједностављен начин, узима у обзир при избору кабла према Техничкој препоруци бр. 3? "
       "Од које се претпоставке полази при одређивању фактора оптерећења (фактора испуне) $m$ за потрошаче напајане из нисконапонске и средњенапонске мреже, "
       "а од које за оне напајане из мреже 110 kV?",
    en="The load on a buried cable changes during the day. In what simplified way does the Serbian Technical Recommendation No. 3 allow for this when a cable is sized? "
       "On what assumption is the load factor $m$ based for consumers fed from low- and medium-voltage networks, and on what for those fed from the 110 kV network?")
