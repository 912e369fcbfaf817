"""The public names, which keep working in every later release. Use them as `protally.NAME`."""

from protally.analysis.comparison import compare
from protally.analysis.complexes import analyse_complexes
from protally.analysis.linearity import fit_series, fit_standard
from protally.analysis.report import write_report
from protally.analysis.settings import Contrast, Quantity
from protally.compat.abacus.chain import abacus_table
from protally.compat.mspc import mspc_tables
from protally.compat.mspc_settings import MspcSettings
from protally.compat.qspec import make_qspec_input
from protally.compat.saint import make_saint_input
from protally.counting.adjustment import adjust_counts, list_evidence
from protally.counting.chain import count
from protally.counting.database_export import export_database
from protally.counting.genes import gene_map_from_fasta, roll_up_genes
from protally.counting.inference import infer_proteins
from protally.counting.matrix import make_matrix
from protally.counting.nsaf import add_nsaf
from protally.counting.protein_filter import filter_groups
from protally.counting.psm_filter import filter_psms
from protally.counting.psm_settings import PsmCriteria
from protally.counting.representatives import select_representatives
from protally.counting.settings import CountSettings, ProteinCriteria, Sharing
from protally.counting.sightings import sight_proteins
from protally.errors import DataError, ProtallyError, UsageError
from protally.formats.complexes import read_complexes
from protally.formats.design import read_design
from protally.formats.fasta import read_fasta
from protally.formats.gene_map import read_gene_map
from protally.formats.groups import read_groups
from protally.formats.lists import read_whitelist
from protally.formats.psms import read_psms
from protally.formats.quantities import read_counts, read_quantities
from protally.formats.standard import read_standard
from protally.formats.tsv import write_table
from protally.inputs import Input
from protally.parallel import Workers
from protally.version import VERSION
from protally.xic.extraction import extract_xics
from protally.xic.grouping import group_xics
from protally.xic.labels import parse_labels
from protally.xic.pairing import pair_xics
from protally.xic.quantities import quantify_proteins
from protally.xic.ratios import protein_ratios
from protally.xic.settings import Extraction, Grouping, Pairing, Quantification

__all__ = [
    "VERSION",
    "Contrast",
    "CountSettings",
    "DataError",
    "Extraction",
    "Grouping",
    "Input",
    "MspcSettings",
    "Pairing",
    "ProtallyError",
    "ProteinCriteria",
    "PsmCriteria",
    "Quantification",
    "Quantity",
    "Sharing",
    "UsageError",
    "Workers",
    "abacus_table",
    "add_nsaf",
    "adjust_counts",
    "analyse_complexes",
    "compare",
    "count",
    "export_database",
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
    "make_qspec_input",
    "make_saint_input",
    "mspc_tables",
    "pair_xics",
    "parse_labels",
    "protein_ratios",
    "quantify_proteins",
    "read_complexes",
    "read_counts",
    "read_design",
    "read_fasta",
    "read_gene_map",
    "read_groups",
    "read_psms",
    "read_quantities",
    "read_standard",
    "read_whitelist",
    "roll_up_genes",
    "select_representatives",
    "sight_proteins",
    "write_report",
    "write_table",
]
