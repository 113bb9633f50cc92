"""The files on which a download is compared with the native build."""

import os
import shutil
import subprocess
import tarfile
import unicodedata
import zipfile
from pathlib import Path

SAMPLES = Path(__file__).resolve().parents[2] / "samples"
MAP = SAMPLES / "two-rivers-broken.h3m"
DEEP_FOLDER = "deep/" + "/".join(["a long name of a folder, длинное имя папки"] * 7)
UNICODE_NAMES = ["Łódź.h3m", "Café.h3m", "Карты/Две реки.h3m", "地图/两条河.h3m", unicodedata.normalize("NFD", "Зимний.h3m")]
CODE_PAGE_NAMES = {
    "cp866": ["Карты/Две реки.h3m", "Карты/Остров драконов.h3m"],
    "gbk": ["地图/英雄无敌之两条河.h3m", "地图/龙的岛屿.h3m"],
    "cp950": ["成功的英雄.h3m", "許多的地圖.h3m"],  # 功 and 許 end with the byte of a backslash.
}


def write_zip(path: Path, names: list[str], method: int = zipfile.ZIP_DEFLATED) -> None:
    with zipfile.ZipFile(path, "w", method) as archive:
        for name in names:
            archive.write(MAP, name)


def write_code_page_zip(path: Path, names: list[bytes]) -> None:
    """Python writes only ASCII and UTF-8 names, so the real names are put in afterwards."""
    stand_ins = [f"name{number}".ljust(len(name), "_") for number, name in enumerate(names)]
    write_zip(path, stand_ins)
    content = path.read_bytes()
    for stand_in, name in zip(stand_ins, names):
        content = content.replace(stand_in.encode(), name)
    path.write_bytes(content)


def copy_map(to: Path) -> None:
    to.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(MAP, to)


def write_inputs(folder: Path) -> None:
    shutil.copytree(SAMPLES, folder / "samples")
    for name in UNICODE_NAMES[:-1]:
        copy_map(folder / "Имена" / name)
    for number in range(200):
        copy_map(folder / "many" / f"{number}.h3m")
    copy_map(folder / DEEP_FOLDER / "深.h3m")
    (folder / "damaged.h3m").write_bytes(MAP.read_bytes()[:500])
    os.utime(folder / "samples/two-rivers.h3m", (1e9, 1e9))

    packs = folder / "packs"
    packs.mkdir()
    for name, method in [("utf8", zipfile.ZIP_DEFLATED), ("bzip2", zipfile.ZIP_BZIP2), ("lzma", zipfile.ZIP_LZMA)]:
        write_zip(packs / f"{name}.zip", UNICODE_NAMES, method)
    for encoding, names in CODE_PAGE_NAMES.items():
        write_code_page_zip(packs / f"{encoding}.zip", [name.encode(encoding) for name in names])
    for ending in ["gz", "bz2", "xz"]:
        with tarfile.open(packs / f"names.tar.{ending}", f"w:{ending}") as archive:
            archive.add(folder / "Имена", "Имена")
    for name, option in [("names.7z", "--format=7zip"), ("names.tar.zst", "--zstd")]:
        subprocess.run(["cmake", "-E", "tar", "cf", packs / name, option, "Имена"], cwd=folder, check=True,
                       env=os.environ | {"LC_ALL": "C.UTF-8"})
