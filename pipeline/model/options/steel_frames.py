"""How the beams and columns of a steel frame are designed."""

from pipeline.model.fields import Field, flag, number

DECLARED = (
    number("jarak pengekang", "m", "Jarak pengekang lateral balok baja; 0 bila terkekang menerus. Kosong: jarak antara balok yang menumpang.", (0, 100)),
    number("gamma L", "", "Faktor beban hidup bersama gempa atau angin. Kosong: 1, atau 0,5 bila beban hidup pelat di bawah 5 kN/m2.", (0, 1.6)),
    Field("seri kolom", "Kolom baja hanya dipilih dari profil yang namanya berawalan ini, misalnya W14, agar mudah disambung."),
    number("Ry", "", "Perbandingan tegangan leleh nyata terhadap nominal balok baja.", (1, 2), 1.5),
    flag("kolom bergoyang", "Panjang tekuk kolom baja dihitung untuk portal bergoyang. Tidak: faktornya 1.", True),
)  # fmt: skip
WEAKER_IF_SMALLER = {"gamma L": "faktor beban hidup bersama gempa", "Ry": "faktor kuat lebih baja"}
