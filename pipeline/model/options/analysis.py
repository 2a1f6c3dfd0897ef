"""How the structure is loaded and analysed."""

from pipeline.model.fields import Field, choice, count, flag, number

OCCUPANCIES = "hunian|pendidikan|pertemuan|kantor|perdagangan|parkir|industri"
SKIPPABLE = ("kolom", "torsi", "lendutan", "pelat", "simpangan")

DECLARED = (
    choice(
        "analisis",
        "Cara analisis. Kosong: ruang; untuk gedung ber-as menurut peraturan lama, portal (tiap as sebagai portal bidang).",
        "portal|ruang|bidang xz|bidang yz|grid",
    ),
    flag("deformasi geser", "Deformasi geser batang diperhitungkan.", True),
    flag("berat sendiri", "Berat sendiri batang ditambahkan pada kasus D.", True),
    flag("orde kedua", "Pengaruh P-Δ dan P-δ diperhitungkan.", False),
    count("jumlah ragam", "Jumlah ragam getar yang dihitung.", (0, 200), 0),
    number("g", "m/s2", "Percepatan gravitasi; juga mengubah kg dan ton menjadi kN.", (9.7, 10), 9.81),
    choice("fungsi", "Fungsi gedung; menentukan reduksi beban hidup. Kosong: tanpa reduksi.", OCCUPANCIES),
    number("gempa C", "", "Koefisien gempa dasar. Kosong: tanpa beban gempa.", (0.001, 1)),
    number("gempa I", "", "Faktor keutamaan gedung.", (1, 2), 1.0),
    number("gempa K", "", "Faktor jenis struktur. Kosong: 1, 2, atau 4 menurut daktilitasnya.", (1, 4)),
    choice("bentuk beban", "Beban pelat pada balok: bentuk amplop, atau merata ekuivalen.", "amplop|merata", "amplop"),
    Field("lewati", f"Pemeriksaan yang tidak dilakukan, dipisah koma: {', '.join(SKIPPABLE)}."),
)  # fmt: skip
WEAKER_IF_SMALLER = {"gempa K": "faktor jenis struktur"}
