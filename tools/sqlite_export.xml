<tool id="protally_sqlite_export" name="protally SQLite export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>stores a whole analysis in one database</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="sqlite_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/sqlite_export.py' '@$arguments'
            @DESIGN@
            @GENE_MAP@
            --output study.sqlite
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $tables
                $file
            #end for
            #for $file in filter(None, $psms)
                $file
            #end for
        ]]></configfile>
    </configfiles>
    <!-- Shell only: settings (Galaxy keeps each job's settings itself) -->
    <inputs>
        <param name="tables" type="data" format="@SPREADSHEET@" multiple="true" label="Tables of one analysis" help="Any of: counts, representative proteins, kept and removed proteins, evidence, peptide counts and the account. @MANY@"/>
        <param name="psms" type="data" format="@TABLE@" multiple="true" optional="true" label="PSM tables" help="The collection that was counted. With it, the database leads from each count back to its spectra."/>
        <expand macro="design" help="Give it if it merged runs for the counts."/>
        <expand macro="gene_map" help="It is stored beside the proteins."/>
    </inputs>
    <outputs>
        <data name="database" format="sqlite" from_work_dir="study.sqlite" label="Database of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="tables" value="steps/counts.tsv,steps/proteins.tsv" ftype="tabular"/>
            <param name="psms" value="steps/psms.tsv" ftype="tabular"/>
            <output name="database" ftype="sqlite">
                <assert_contents>
                    <has_size min="50000"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have counted a study step by step, and want to keep or query all of it in one SQLite file, with
keys, indexes and views. *protally count* can write the same file by itself.

**What goes in**

The tables of one analysis, each once. They are told apart by their content.

**What comes out**

A database with the tables ``spectra``, ``peptides``, ``groups``, ``proteins``, ``genes`` and
``counts``, among others. Open it in any SQLite browser, or query it with Galaxy's SQLite tools.

**Example**

The spectra behind one count::

    SELECT run, scan, peptide FROM protein_spectra
    WHERE protein = 'P21841' AND experiment = 'control_1';
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
