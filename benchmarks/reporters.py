"""`reporters` on 200,000 tiny spectra, beside IsobaricAnalyzer of OpenMS."""

from collections.abc import Iterator

from benchmarks.growth_of_analyses import folders
from benchmarks.measure import PROTALLY, Bench, Cost, Row, measure, typical

ROUNDS, RUN = 3, "complete.mzML"
# OpenMS insists on these attributes, which the simulated runs lack.
_REQUIRED = {
    b"<run": b' defaultInstrumentConfigurationRef="a"',
    b"<spectrumList": b' defaultDataProcessingRef="b"',
    **dict.fromkeys((b"<scanList", b"<precursorList", b"<selectedIonList"), b' count="1"'),
}


def rows(bench: Bench) -> Iterator[Row]:
    folder = folders(bench, "spectra")[-1]
    text = (folder / "plex.mzML").read_bytes()
    for tag, attribute in _REQUIRED.items():
        text = text.replace(tag, tag + attribute)
    (folder / RUN).write_bytes(text)
    commands = {"ours": [PROTALLY, "reporters", RUN, "--label", "tmt6", "-o", "ours.tsv"]}
    if bench.isobaric_analyzer:
        commands["IsobaricAnalyzer"] = [
            *("env", "OPENMS_DISABLE_UPDATE_CHECK=ON", str(bench.isobaric_analyzer)),
            *("-type", "tmt6plex", "-in", RUN, "-out", "peer.consensusXML"),
            *("-extraction:select_activation", "", "-threads", "2"),
        ]
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            costs[name].append(measure(*command, cwd=folder))
    peers = {name: typical(found) for name, found in costs.items()}
    yield Row("reporters, 100,000 fragment spectra and as many MS1 scans", peers.pop("ours"), peers)
