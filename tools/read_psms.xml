<tool id="protally_read_psms" name="protally read PSMs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>from a search result into a table</description>
    <macros>
        <import>macros.xml</import>
        <xml name="column" tokens="argument,label" token_optional="true" token_help="">
            <param argument="@ARGUMENT@" type="data_column" data_ref="file" use_header_names="true" optional="@OPTIONAL@" label="@LABEL@" help="@HELP@"/>
        </xml>
    </macros>
    <expand macro="script" file="read_psms.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/read_psms.py' '$file' '@$arguments'
            #if $layout.told_by == 'columns'
                --spectrum-column $layout.spectrum_column
                --peptide-column $layout.peptide_column
                #if $layout.proteins_column
                    --proteins-column $layout.proteins_column
                #end if
                #if $layout.run_column
                    --run-column $layout.run_column
                #end if
                #if $layout.score_column
                    --score-column $layout.score_column
                    $layout.lower_is_better
                #end if
                #if $layout.q_value_column
                    --q-value-column $layout.q_value_column
                #end if
                #if $layout.charge_column
                    --charge-column $layout.charge_column
                #end if
            #end if
            --output psms.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments">@READING_ARGUMENTS@</configfile>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="@SEARCH_RESULT@" label="Search result" help="One experiment, such as PeptideShaker's PSM report, SearchGUI's archive, or an idXML or pepXML file. Choose a collection to read a whole study."/>
        <conditional name="layout">
            <param name="told_by" type="select" label="Format">
                <option value="content" selected="true">Tell it by the content</option>
                <option value="columns">Another table: I pick its columns</option>
            </param>
            <when value="content"/>
            <when value="columns">
                <expand macro="column" argument="--spectrum-column" optional="false" label="Spectrum" help="Its scan number or title."/>
                <expand macro="column" argument="--peptide-column" optional="false" label="Peptide" help="The sequence, with any modifications in brackets."/>
                <expand macro="column" argument="--proteins-column" label="Proteins" help="Separated by semicolons or commas. Without them, give later tools the FASTA file."/>
                <expand macro="column" argument="--run-column" label="Run or raw file" help="Each is then an experiment. Pick it if the table holds several."/>
                <expand macro="column" argument="--score-column" label="Score" help="Without a score or a q-value, the table is taken to be filtered already."/>
                <param argument="--lower-is-better" type="boolean" truevalue="--lower-is-better" falsevalue="" label="A lower score is better" help="As with an e-value."/>
                <expand macro="column" argument="--q-value-column" label="q-value" help="A fraction, such as 0.01."/>
                <expand macro="column" argument="--charge-column" label="Charge"/>
            </when>
        </conditional>
        <expand macro="reading_options"/>
    </inputs>
    <outputs>
        <data name="psms" format="tabular" from_work_dir="psms.tsv" label="PSMs of ${on_string}">
            <expand macro="psms_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="tpp/interact-control_001.pep.xml" ftype="pepxml"/>
            <section name="advanced">
                <param name="experiment" value="Müller's 1st"/>
            </section>
            <output name="psms" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="171"/>
                    <has_line_matching expression="Müller's 1st\tcontrol_001\t.*" n="170"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <param name="file" value="peptideshaker/control_001.tabular" ftype="tabular"/>
            <conditional name="layout">
                <param name="told_by" value="columns"/>
                <param name="spectrum_column" value="8"/>
                <param name="peptide_column" value="3"/>
                <param name="proteins_column" value="2"/>
                <param name="score_column" value="14"/>
            </conditional>
            <output name="psms" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression=".*\tConfidence \[%\]\t.*" n="170"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="file" value="tpp/gene2prot.tsv" ftype="tabular"/>
            <assert_stderr>
                <has_text text="protally read-psms: error: "/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are working step by step, or want to look into a search result. The tool reads it into a table
of peptide-spectrum matches (PSMs), with the top hit of each spectrum. Nothing is filtered here.
*protally count* includes this step.

**What goes in**

The format is told by the content:

- PeptideShaker's PSM report, or SearchGUI's archive. A spectrum that several engines matched has a
  row for each, and counts once in later tools.
- pepXML, mzIdentML, OpenMS's idXML, or mzTab.
- Proteome Discoverer's export of PSMs, Scaffold's spectrum report, or FlashLFQ's generic table.
- The results of FragPipe (``psm.tsv``), MaxQuant (``msms.txt``), Comet, Crux, DTASelect,
  MetaMorpheus, mokapot, Morpheus, MS-GF+, Percolator, Sage, SEQUEST (SQT) or X!Tandem.
- A zip or tar archive of any of these.

For any other table with a row for each match, set *Format* to *Another table* and pick its columns.

**What comes out**

One row for each spectrum. Which column for what:

- ``experiment`` heads the columns of every later matrix. It is the dataset's name in the collection.
- ``probability``, ``q_value`` and ``score`` say how good the match is.
- ``run``, ``scan`` and ``retention_time`` lead back to the spectrum.

**Example**

Put the search results of a study into a collection, named ``control_1``, ``control_2`` and so on,
and run this tool on it. Give the resulting collection to *protally filter PSMs* or *protally adjust
counts*. Each table has rows such as:

========== ==== ====== ======= ======== ===========
experiment scan charge peptide proteins probability
========== ==== ====== ======= ======== ===========
control_1  1204 2      AAAGK   A        0.99
control_1  1311 3      DDDGK   A;B      0.95
========== ==== ====== ======= ======== ===========
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
