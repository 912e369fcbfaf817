"""The public names, which keep working in every later release. Use them as `protally.NAME`."""

from protally.abundance.inputs import read_ions
from protally.abundance.peptides import quantify_peptides
from protally.abundance.quantify import quantify_proteins
from protally.abundance.settings import IonCriteria, Quantification
from protally.analysis.compare.comparison import compare
from protally.analysis.compare.pictures import table_for_pictures
from protally.analysis.compare.planning import plan_replicates
from protally.analysis.complexes.composition import analyse_complexes
from protally.analysis.enrichment.enrichment import enrich
from protally.analysis.interactors.scoring import score_interactors
from protally.analysis.linearity.lines import fit_series, fit_standard
from protally.analysis.settings import Contrast, InteractorSettings, PowerGoal, Quantity, SetTest
from protally.chains.count import count
from protally.chains.design import start_design
from protally.compat.abacus.chain import abacus_table
from protally.compat.mspc.counts import mspc_tables
from protally.compat.mspc.settings import MspcSettings
from protally.counting.adjustment import adjust_counts, list_evidence
from protally.counting.empai import add_empai
from protally.counting.nsaf import add_nsaf
from protally.counting.settings import CountSettings, Sharing
from protally.errors import DataError, ProtallyError, UsageError
from protally.exports.interactions import make_saint_list, write_network
from protally.exports.matrix import make_matrix
from protally.exports.msstats import make_msstats_input, write_msstats_input
from protally.exports.mztab.export import export_mztab
from protally.exports.mztab.settings import MztabSettings
from protally.exports.qspec import make_qspec_input
from protally.exports.saint import make_saint_input
from protally.exports.sqlite import export_database
from protally.exports.workbook import export_workbook
from protally.files.inputs import Input
from protally.files.sheets.tsv import write_table
from protally.formats.results.details import read_changes
from protally.formats.results.proteins import read_proteins
from protally.formats.results.quantities import read_counts, read_quantities
from protally.formats.search.groups import read_groups
from protally.formats.search.psms import read_psms
from protally.formats.search.settings import PsmColumns
from protally.formats.study.complexes import read_complexes
from protally.formats.study.contaminant_frequencies import read_contaminant_frequencies
from protally.formats.study.design import read_design
from protally.formats.study.fasta import read_fasta
from protally.formats.study.gene_map import read_gene_map
from protally.formats.study.impurities import read_impurities
from protally.formats.study.lists import read_whitelist
from protally.formats.study.protein_sets import read_sets
from protally.formats.study.saint import read_saint_input
from protally.formats.study.standard import read_standard
from protally.proteins.filter import filter_groups
from protally.proteins.genes import gene_map_from_fasta, roll_up_genes
from protally.proteins.inference.grouping import infer_proteins
from protally.proteins.representatives import select_representatives
from protally.proteins.settings import ProteinCriteria
from protally.proteins.sightings import sight_proteins
from protally.psms.filter import filter_psms
from protally.psms.settings import PsmCriteria
from protally.report.writing import write_report
from protally.reporters.extract import extract_reporters
from protally.reporters.settings import Reporters
from protally.runtime.encoding import text_encoding
from protally.runtime.parallel import Workers
from protally.sites.quantify import quantify_sites
from protally.sites.settings import SiteCriteria
from protally.version import VERSION
from protally.xic.extraction.extract import extract_xics
from protally.xic.grouping.group import group_xics
from protally.xic.pairs.labels import parse_labels
from protally.xic.pairs.pair import pair_xics
from protally.xic.pairs.ratios import protein_ratios
from protally.xic.settings import Extraction, Grouping, Pairing

__all__ = [
    "VERSION",
    "Contrast",
    "CountSettings",
    "DataError",
    "Extraction",
    "Grouping",
    "Input",
    "InteractorSettings",
    "IonCriteria",
    "MspcSettings",
    "MztabSettings",
    "Pairing",
    "PowerGoal",
    "ProtallyError",
    "ProteinCriteria",
    "PsmColumns",
    "PsmCriteria",
    "Quantification",
    "Quantity",
    "Reporters",
    "SetTest",
    "Sharing",
    "SiteCriteria",
    "UsageError",
    "Workers",
    "abacus_table",
    "add_empai",
    "add_nsaf",
    "adjust_counts",
    "analyse_complexes",
    "compare",
    "count",
    "enrich",
    "export_database",
    "export_mztab",
    "export_workbook",
    "extract_reporters",
    "extract_xics",
    "filter_groups",
    "filter_psms",
    "fit_series",
    "fit_standard",
    "gene_map_from_fasta",
    "group_xics",
    "infer_proteins",
    "list_evidence",
    "make_matrix",
    "make_msstats_input",
    "make_qspec_input",
    "make_saint_input",
    "make_saint_list",
    "mspc_tables",
    "pair_xics",
    "parse_labels",
    "plan_replicates",
    "protein_ratios",
    "quantify_peptides",
    "quantify_proteins",
    "quantify_sites",
    "read_changes",
    "read_complexes",
    "read_contaminant_frequencies",
    "read_counts",
    "read_design",
    "read_fasta",
    "read_gene_map",
    "read_groups",
    "read_impurities",
    "read_ions",
    "read_proteins",
    "read_psms",
    "read_quantities",
    "read_saint_input",
    "read_sets",
    "read_standard",
    "read_whitelist",
    "roll_up_genes",
    "score_interactors",
    "select_representatives",
    "sight_proteins",
    "start_design",
    "table_for_pictures",
    "text_encoding",
    "write_msstats_input",
    "write_network",
    "write_report",
    "write_table",
]
