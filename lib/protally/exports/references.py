"""The papers that the steps cite in their methods, by the words with which they cite them."""

REFERENCES = {
    "Benjamini and Hochberg 1995": "Benjamini Y, Hochberg Y (1995). J R Stat Soc B 57(1):289-300.",
    "Cox et al. 2014": "Cox J et al. (2014). Mol Cell Proteomics 13:2513-2526. "
    "doi:10.1074/mcp.M113.031591",
    "Fermin et al. 2011": "Fermin D, Basrur V, Yocum AK, Nesvizhskii AI (2011). Abacus: a "
    "computational tool for extracting and pre-processing spectral count data for label-free "
    "quantitative proteomic analysis. Proteomics 11:1340-1345. doi:10.1002/pmic.201000650",
    "Florens et al. 2006": "Florens L, Carozza MJ, Swanson SK, Fournier M, Coleman MK, Workman JL, "
    "Washburn MP (2006). Analyzing chromatin remodeling complexes using shotgun proteomics and "
    "normalized spectral abundance factors. Methods 40:303-311.",
    "Ishihama et al. 2005": "Ishihama Y et al. (2005). Mol Cell Proteomics 4:1265-1272.",
    "Khan et al. 2009": "Khan Z, Bloom JS, Garcia BA, Singh M, Kruglyak L (2009). Protein "
    "quantification across hundreds of experimental conditions. PNAS 106:15544-15548. "
    "doi:10.1073/pnas.0904100106",
    "Li and Smyth 2023": "Li M, Smyth GK (2023). Bioinformatics 39(5):btad200. "
    "doi:10.1093/bioinformatics/btad200",
    "Lund et al. 2012": "Lund SP, Nettleton D, McCarthy DJ, Smyth GK (2012). Stat Appl Genet Mol "
    "Biol 11(5). doi:10.1515/1544-6115.1826",
    "McCarthy and Smyth 2009": "McCarthy DJ, Smyth GK (2009). Bioinformatics 25(6):765-771. "
    "doi:10.1093/bioinformatics/btp053",
    "Schwanhäusser et al. 2011": "Schwanhäusser B et al. (2011). Nature 473:337-342.",
    "Silva et al. 2006": "Silva JC et al. (2006). Mol Cell Proteomics 5:144-156.",
    "Smyth 2004": "Smyth GK (2004). Stat Appl Genet Mol Biol 3(1). doi:10.2202/1544-6115.1027",
    "Kohler et al. 2023": "Kohler D et al. (2023). Mol Cell Proteomics 22:100477. "
    "doi:10.1016/j.mcpro.2022.100477",
    "Sowa et al. 2009": "Sowa ME, Bennett EJ, Gygi SP, Harper JW (2009). Cell 138:389-403.",
    "Teo et al. 2014": "Teo G et al. (2014). J Proteomics 100:37-43. "
    "doi:10.1016/j.jprot.2013.10.023",
    "The et al. 2022": "The M, Samaras P, Kuster B, Wilhelm M (2022). Mol Cell Proteomics "
    "21:100437. doi:10.1016/j.mcpro.2022.100437",
    "Wu and Smyth 2012": "Wu D, Smyth GK (2012). Nucleic Acids Res 40(17):e133. "
    "doi:10.1093/nar/gks461",
}
