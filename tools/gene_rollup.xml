<tool id="protally_gene_rollup" name="protally gene rollup" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>to count genes instead of proteins</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="gene_rollup.py" operation="operation_3282"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/gene_rollup.py' '$proteins'
            @FASTA@
            @GENE_MAP@
            --output genes.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="proteins" type="data" format="@TABLE@" label="Representative proteins" help="From protally select representatives."/>
        <expand macro="gene_map" help="A table with a gene and a protein on each row."/>
        <expand macro="fasta" help="Its headers name the genes, if you have no gene map."/>
    </inputs>
    <outputs>
        <data name="rolled_up" format="tabular" from_work_dir="genes.tsv" label="Genes of ${on_string}">
            <expand macro="proteins_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="proteins" value="steps/proteins.tsv" ftype="tabular"/>
            <conditional name="genes">
                <param name="source" value="history"/>
                <param name="file" value="steps/genes.tsv" ftype="tabular"/>
            </conditional>
            <output name="rolled_up" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_line_matching expression="AB\t[A-Z]+\t\tA;A2;B\t.*" n="3"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are counting a study step by step, and want a row for each gene instead of each protein. In
*protally count* this is the choice *The rows are*.

**What goes in**

The representative proteins. Genes come from the map, else from the FASTA headers (UniProt,
Ensembl, RefSeq, TAIR, SGD), else from the proteins' descriptions.

**What comes out**

A protein table whose rows are genes, for *protally adjust counts*. A gene has the mean length of
its proteins, which ``members`` lists. A protein with no gene stays under its own name.

**Example**

A gene map needs two columns, in either order. With this one, A1 and A2 become one row:

====== =======
gene   protein
====== =======
GENE_A A1
GENE_A A2
GENE_B B
====== =======

**How it works**

It gives each protein's peptides to its gene. A peptide that two isoforms share is then unique to
their gene, so no spectrum is counted twice.
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
