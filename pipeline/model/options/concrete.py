"""How concrete beams and slabs are designed."""

from pipeline.model.fields import Field, choice, count, number

DECLARED = (
    choice("daktilitas", "Tingkat daktilitas. Kosong: penuh pada portal pemikul gempa, selain itu tanpa.", "penuh|terbatas|tanpa"),
    choice(
        "kelompok balok", "Balok yang tulangannya disamakan: satu tanda, atau satu tanda pada satu as dan tingkat.",
        "tanda|as dan tingkat", "tanda",
    ),
    number("redistribusi", "", "Bagian momen negatif puncak yang didistribusikan kembali.", (0, 0.3), 0.0),
    number("phi lentur", "", "Faktor reduksi kekuatan lentur.", (0.5, 1), 0.8),
    number("rasio rho1", "", "Batas tulangan sebelah sebagai bagian dari rasio seimbang.", (0.2, 0.75), 0.75),
    number("faktor luas", "", "Pengali luas tulangan perlu balok.", (1, 2), 1.0),
    number("phi o", "", "Faktor kuat lebih tulangan. Kosong: 1,25, atau 1,4 bila fy di atas 400 MPa.", (1, 2)),
    choice("cara mkap", "Faktor kuat lebih dikenakan pada momen nominal, atau pada tegangan tulangan tarik.", "momen|tegangan", "momen"),
    number("sengkang maks", "mm", "Jarak sengkang terbesar yang dipakai.", (50, 600), 600.0),
    count("jumlah zona", "Jumlah zona sengkang di luar daerah ujung, tiap setengah bentang.", (1, 6), 1),
    number("kelipatan jarak", "mm", "Jarak tulangan dibulatkan ke bawah menjadi kelipatan ini.", (1, 50), 10.0),
    choice("jepitan pelat", "Tabel momen pelat: tepi terjepit elastis atau terjepit penuh.", "elastis|penuh", "elastis"),
    choice("tepi luar pelat", "Keadaan tepi pelat yang tidak menerus.", "jepit|sendi", "jepit"),
    number("pelat tebal min", "mm", "Tebal pelat terkecil. Kosong: 90 mm, atau 120 mm bila baloknya lentur.", (50, 500)),
    Field("pelat faktor min", "Tulangan minimum pelat dibatasi sekian kali tulangan perlu; 'penuh' berarti tanpa batas.", "number", choices=("penuh",), default=4 / 3, limits=(1, 10)),
    number("pelat rho min", "", "Rasio tulangan pokok pelat terkecil terhadap luas bruto. Kosong: rho susut.", (0, 0.02)),
    number("rho susut", "", "Rasio tulangan susut. Kosong: 0,0020, atau 0,0018 mulai fy 400 MPa.", (0.0005, 0.02)),
)  # fmt: skip
# The side of the code's value on which a setting is less safe, and what the summary calls it.
WEAKER_IF_LARGER = {"phi lentur": "faktor reduksi lentur"}
WEAKER_IF_SMALLER = {
    "phi o": "faktor kuat lebih tulangan",
    "pelat tebal min": "tebal pelat terkecil",
    "pelat faktor min": "pengali tulangan minimum pelat",
    "pelat rho min": "rasio tulangan pokok pelat terkecil",
    "rho susut": "rasio tulangan susut",
}
