<tool id="protally_sites" name="protally sites" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start with phosphosites or other PTMs: MaxQuant, FragPipe, DIA-NN, Spectronaut, Discoverer</description>
    <macros>
        <import>macros.xml</import>
        <import>abundance_macros.xml</import>
        <import>analysis_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="sites.py" operation="operation_3630"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/sites.py' '@$arguments'
            @FASTA@
            @DESIGN@
            @THREADS@
            @PROTEOME@
            --min-localisation $choice.min_localisation
            $choice.by_multiplicity
            --normalisation $choice.normalisation
            @ION_CRITERIA@
            @ENDING@
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $tables
                $file
            #end for
            #if $choice.modification
                --modification=$choice.modification
            #end if
            @REFERENCE@
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="tables" type="data" format="@PROGRAM_TABLE@" min="1" multiple="true" optional="true" label="Table of sites, or tables of ions" help="Unedited, such as MaxQuant's evidence or Phospho (STY)Sites, or FragPipe's psm.tsv of each run."/>
        <expand macro="fasta" help="Gives and checks the positions. Without it, a site may be named by its peptide."/>
        <expand macro="design" help="Gives the conditions to compare. protally design starts one."/>
        <expand macro="reference"/>
        <expand macro="study_name"/>
        <expand macro="proteome" expanded="true"/>
        <section name="choice" title="Choosing sites">
            <expand macro="text" argument="--modification" label="Modification" help="Such as Oxidation, GlyGly or +42.0106. Leave it empty for phosphorylation, or else the commonest."/>
            <expand macro="fraction" argument="--min-localisation" value="0.75" label="Lowest probability that the residue is the modified one"/>
            <param argument="--by-multiplicity" type="boolean" truevalue="--by-multiplicity" falsevalue="" label="Keep singly, doubly and more often modified peptides apart"/>
            <param argument="--normalisation" type="select" label="Scale the experiments in comparisons">
                <option value="robust" selected="true">By the largest group of unchanged sites</option>
                <option value="none">Not at all</option>
            </param>
        </section>
        <expand macro="ion_options"/>
        <expand macro="excel"/>
    </inputs>
    <outputs>
        <data name="sites" format="tabular" from_work_dir="sites.tsv" label="Sites@OF_STUDY@">
            <expand macro="sites_columns"/>
        </data>
        <expand macro="chain_outputs" changes="site_comparison"/>
    </outputs>
    <tests>
        <test expect_num_outputs="10">
            <param name="tables" value="phospho/evidence.tsv" ftype="tabular"/>
            <conditional name="fasta">
                <param name="file" value="phospho/proteins.fasta" ftype="fasta"/>
            </conditional>
            <param name="design" value="phospho/design.tsv" ftype="tabular"/>
            <section name="proteome">
                <param name="proteins" value="phospho/proteome.tsv" ftype="tabular"/>
            </section>
            <expand macro="report_assertions"/>
            <output name="summary" ftype="txt">
                <assert_contents>
                    <has_text_matching expression="treated against control: Of \d+ sites tested"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Start here to find which phosphorylation sites change, or those of any other modification. The study
may be label-free, DIA or labelled with TMT.

**What goes in**

A table of sites from MaxQuant, FragPipe or DIA-NN, or the ions or PSMs of those programs,
Spectronaut or Proteome Discoverer with their localisation probabilities. Add the FASTA file if you
can, and the quantities of the proteins if you measured them too.

**What comes out**

@REPORT_HELP@

*Changes* has each site's fold change and q-value, and goes on to *protally enrich* with sets of a
kinase's substrates. *Sites* has the intensities, the localisation and the sequence window. A site on
a shared peptide names all its proteins, and is one row.

**Example**

The first site rises fourfold. The second does too, but so does its protein:

=========== ================ ======================== =======
site        log2_fold_change protein_log2_fold_change q_value
=========== ================ ======================== =======
P04637_S15  2.0              0.0                      0.001
P06400_S807 0.1              1.9                      0.9
=========== ================ ======================== =======
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
        <citation type="doi">10.1016/j.mcpro.2022.100477</citation>
    </citations>
</tool>
