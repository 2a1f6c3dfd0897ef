"""The earthquake load and the structural model under today's standards."""

from pipeline.model.fields import choice, flag, number

STATIC, MODAL = "statik", "respons spektrum"

DECLARED = (
    number("gempa Ss", "", "Percepatan batuan dasar periode pendek, dalam g, dari peta gempa. Kosong: tanpa beban gempa.", (0.01, 4)),
    number("gempa S1", "", "Percepatan batuan dasar periode 1 detik, dalam g, dari peta gempa.", (0.005, 2)),
    number("gempa TL", "detik", "Periode transisi periode panjang, dari peta gempa.", (4, 30), 20.0),
    choice("kelas situs", "Kelas situs menurut penyelidikan tanah. Kosong: SE (tanah lunak).", "SA|SB|SC|SD|SE|SF", "SE"),
    choice("kategori risiko", "Kategori risiko bangunan. II: rumah, toko, kantor, gudang. III: gedung pertemuan, stadion. IV: sekolah, rumah ibadah, rumah sakit.", "I|II|III|IV", "II"),
    choice("analisis gempa", "Prosedur analisis gempa. Kosong: respons spektrum, atau statik untuk rangka satu tingkat tanpa diafragma.", f"{MODAL}|{STATIC}"),
    number("redundansi", "", "Faktor redundansi. Kosong: 1,3 pada kategori desain seismik D sampai F, selain itu 1,0.", (1, 1.3)),
    number("beban hidup gempa", "", "Bagian seluruh beban hidup yang ikut menjadi berat seismik. Lantai gudang selalu ikut paling sedikit 0,25.", (0, 1), 0.0),
    flag("diafragma", "Lantai berpelat kaku pada bidangnya. Bila diisi ya, tingkat tanpa pelat pun dianggap kaku.", True),
    flag("penampang retak", "Momen inersia kolom beton dikalikan 0,70 dan balok beton 0,35, pada gedung atau struktur pemikul gempa.", True),
    number("kekakuan puntir", "", "Pengali konstanta puntir balok beton yang retak.", (0.01, 1), 0.25),
)  # fmt: skip
WEAKER_IF_SMALLER = {"redundansi": "faktor redundansi"}
