<tool id="protally_mztab_export" name="protally mzTab export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes counts or abundances in the mzTab standard</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="mztab_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/mztab_export.py' '$table' '@$arguments'
            @DESIGN@
            @FASTA@
            #if $column
                --column $column
            #end if
            #if $peptides
                --peptides '$peptides'
            #end if
            #if $settings
                --settings '$settings'
            #end if
            --output study.mzTab
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $psms
                #if $file
                    --psms=$file
                #end if
            #end for
            #if $study.description
                --description=$study.description
            #end if
            #if $study.search_engines
                --search-engines=$study.search_engines
            #end if
            #if $study.database_name
                --database-name=$study.database_name
            #end if
            #if $study.fixed_modifications
                --fixed-modifications=$study.fixed_modifications
            #end if
            #if $study.variable_modifications
                --variable-modifications=$study.variable_modifications
            #end if
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="table" type="data" format="@SPREADSHEET@" label="Counts or abundances" help="From protally count, NSAF or the XIC tools, or an Abacus table, or a matrix of proteins by experiments."/>
        <expand macro="design" help="Gives each experiment's sample and condition."/>
        <param argument="--column" type="select" optional="true" label="Quantity of a counts table" help="Leave it empty for adjusted spectra. For a plain matrix, it says what the numbers are.">
            <option value="adjusted_spectra">Adjusted spectra</option>
            <option value="total_spectra">Total spectra</option>
            <option value="unique_spectra">Unique spectra</option>
            <option value="dnsaf">dNSAF</option>
            <option value="nsaf">NSAF</option>
            <option value="unsaf">uNSAF</option>
            <option value="abundance">Abundance</option>
        </param>
        <expand macro="fasta" help="Gives the descriptions and species, which a table of abundances lacks."/>
        <param argument="--settings" type="data" format="json" optional="true" label="Settings of the count" help="The settings that protally count recorded. They are copied into the file."/>
        <param argument="--peptides" type="data" format="@TABLE@" optional="true" label="Peptide counts or abundances" help="From the same step as the table. With the FASTA file, they give each protein's coverage."/>
        <param argument="--psms" type="data" format="@TABLE@" multiple="true" optional="true" label="PSM tables" help="From protally read PSMs or filter PSMs. They add the sections of peptides and of matches. @MANY@"/>
        <section name="study" title="The study and its search" expanded="true">
            <expand macro="text" argument="--description" label="What the study is about"/>
            <expand macro="text" argument="--search-engines" label="Search engines" help="With commas between them, such as Comet,X!Tandem."/>
            <expand macro="text" argument="--database-name" label="Name of the protein database" help="Such as UniProtKB human."/>
            <expand macro="text" argument="--fixed-modifications" label="Fixed modifications" help="Such as Carbamidomethyl (C). If you name none, the file says that none were searched."/>
            <expand macro="text" argument="--variable-modifications" label="Variable modifications" help="Such as Oxidation (M),Acetyl (Protein N-term)."/>
        </section>
    </inputs>
    <outputs>
        <data name="mztab" format="mztab" from_work_dir="study.mzTab" label="mzTab of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="table" value="steps/purifications.tsv" ftype="tabular"/>
            <param name="design" value="tpp/design.tsv" ftype="tabular"/>
            <param name="column" value="total_spectra"/>
            <section name="study">
                <param name="description" value="Bob's pull-downs"/>
                <param name="search_engines" value="X!Tandem"/>
                <param name="database_name" value="simulated"/>
                <param name="fixed_modifications" value="Carbamidomethyl (C)"/>
                <param name="variable_modifications" value="Gln->pyro-Glu (N-term Q)"/>
            </section>
            <output name="mztab" ftype="mztab">
                <assert_contents>
                    <has_line_matching expression="MTD\tdescription\tBob's pull-downs"/>
                    <has_text text="[UNIMOD, UNIMOD:4, Carbamidomethyl, ]"/>
                    <has_text text="UNIMOD:28"/>
                    <has_line_matching expression="MTD\tstudy_variable\[2\]-description\ttreated"/>
                    <has_line_matching expression="PRT\tA\t.*\tsimulated\tnull\t\[MS, MS:1001476, .*\t8\.5\t0\.707106781\t0\.5"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

A journal, a repository such as PRIDE or another program asks for your protein quantities in mzTab.

**What goes in**

Counts or label-free abundances, and best also a design. The table does not tell how the spectra were
searched, so please name the engine, the database and the modifications.

**What comes out**

An mzTab 1.0 *Summary* of *Quantification*, with a row for each protein. Each experiment is an assay. Each
condition is a study variable, with the mean and the spread of its samples. Decoys are left out. The file
holds no spectra, so a *complete* ProteomeXchange submission needs your search results beside it.

**Example**

A few of the lines and columns::

    MTD  study_variable[1]-description  control
    MTD  study_variable[1]-assay_refs   assay[1], assay[2]

    PRH  accession  protein_abundance_assay[1]  protein_abundance_assay[2]  protein_abundance_study_variable[1]
    PRT  P02769     69                          51                          60
    ]]></help>
    <citations>
        <citation type="doi">10.1074/mcp.O113.036681</citation>
    </citations>
</tool>
