<macros>
    <!-- Written by `python -m docs.generate`. Edit the catalogues, not this file. -->
    <token name="@ION_FORMATS@"><![CDATA[- FragPipe's ion_label_quant.tsv, with SILAC or dimethyl labels
- FragPipe's combined_ion.tsv
- FragPipe's psm.tsv or Philosopher's msstats.csv, also with reporters
- MaxQuant's evidence.txt, with or without labels, or its msms.txt with reporters
- FlashLFQ's QuantifiedPeaks.tsv
- Sage's lfq.tsv or lfq.parquet
- the long format of MSstats, as FragPipe, OpenMS and Skyline write it
- DIA-NN's report.tsv, report.parquet or pr_matrix.tsv
- Spectronaut's long report of precursors or fragments
- OpenSWATH's peak groups, as PyProphet or TRIC export them
- Proteome Discoverer's PSMs, label-free or with reporters
- the long format of MSstatsTMT]]></token>
    <token name="@PROTEIN_FORMATS@"><![CDATA[- Abacus's or REPRINT's table
- MaxQuant's proteinGroups.txt
- TMT-Integrator's report
- FragPipe's combined_protein.tsv
- DIA-NN's pg_matrix
- Spectronaut's report
- Proteome Discoverer's table of proteins
- an mzTab file]]></token>
    <xml name="measures">
        <option value="lfq">Label-free quantities</option>
        <option value="reporters">Reporter ion intensities</option>
        <option value="normalised">Normalised abundances</option>
        <option value="intensity">Intensities</option>
        <option value="ibaq">iBAQ values</option>
        <option value="top3">Top 3 values</option>
        <option value="uncorrected-reporters">Uncorrected reporter ion intensities</option>
        <option value="unique-intensity">Intensities of unique peptides</option>
        <option value="total-intensity">Intensities of unique and shared peptides</option>
        <option value="ratio">Ratios of heavy to light</option>
        <option value="spectra">Spectral counts</option>
    </xml>
</macros>
