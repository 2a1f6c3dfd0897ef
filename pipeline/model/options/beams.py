"""Moment coefficients, torsion and deflection of concrete beams."""

from pipeline.model.fields import Field, choice, number

DECLARED = (
    Field("koefisien momen", "Momen tumpuan dan lapangan sebagai bagian dari momen balok sederhana, misalnya '1/2; 4/5'. Kosong: dari analisis."),
    choice("torsi", "Puntir balok induk dipikul penuh (keseimbangan), atau dibatasi momen retak dan sisanya dipindahkan ke balok anak (kompatibilitas).", "keseimbangan|kompatibilitas", "keseimbangan"),
    number("momen torsi", "kNm", "Momen puntir terfaktor yang ditetapkan. Kosong: dihitung.", (0, 1e5)),
    number("pembagi torsi", "", "Pembagi pada batas puntir yang boleh diabaikan.", (10, 50), 20.0),
    number("beban hidup tetap", "", "Bagian beban hidup yang bekerja terus-menerus, untuk lendutan jangka panjang.", (0, 1), 0.6),
    number("lama beban", "bulan", "Lama bekerjanya beban hidup tetap.", (3, 1200), 60.0),
)  # fmt: skip
WEAKER_IF_SMALLER = {"pembagi torsi": "pembagi batas puntir"}
