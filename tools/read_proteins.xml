<tool id="protally_read_proteins" name="protally read proteins" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of another program's table, to choose the measure or the rows</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
        <import>format_macros.xml</import>
    </macros>
    <expand macro="script" file="read_proteins.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/read_proteins.py' '$file'
            #if $measure
                --measure $measure
            #end if
            @DESIGN@
            #if $advanced.values_are
                --values $advanced.values_are
            #end if
            $advanced.keep_contaminants
            --output proteins.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="@SPREADSHEET@,mztab" label="Table of proteins" help="As the program wrote it, such as proteinGroups.txt or report.pg_matrix.tsv."/>
        <param argument="--measure" type="select" optional="true" label="Measure to take" help="Leave it empty for the program's best one, such as the LFQ intensity.">
            <expand macro="measures"/>
        </param>
        <expand macro="design" help="Tells the samples of a plain matrix from its other columns."/>
        <section name="advanced" title="Advanced options">
            <expand macro="values_are"/>
            <param argument="--keep-contaminants" type="boolean" truevalue="--keep-contaminants" falsevalue="" label="Keep the contaminants, with a flag"/>
        </section>
    </inputs>
    <outputs>
        <data name="proteins" format="tsv" from_work_dir="proteins.tsv" label="Proteins of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="proteins/proteinGroups.txt" ftype="tabular"/>
            <output name="proteins" ftype="tsv">
                <assert_contents>
                    <has_n_lines n="361"/>
                    <has_line_matching expression="P00001\tcontrol_1\t\d+\t4\t\tlfq\t.*\tG00001\t.*"/>
                    <not_has_text text="CON__"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <param name="file" value="proteins/proteinGroups.txt" ftype="txt"/>
            <param name="measure" value="spectra"/>
            <param name="design" value="proteins/design.tsv" ftype="tabular"/>
            <section name="advanced">
                <param name="keep_contaminants" value="true"/>
            </section>
            <output name="proteins" ftype="tsv">
                <assert_contents>
                    <has_text text="total_spectra"/>
                    <has_line_matching expression="CON__P00761\ttreated_3\t300\t.*\tcontaminant\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Another program has quantified your proteins, and you want to choose which of its measures to
analyse, or to see what protally reads. *protally compare*, *report* and *matrix* also take these
tables directly, and then use the program's best measure.

**What goes in**

One unedited table, whose format is told by its content. It may be a plain matrix of proteins by
samples, a sheet from Perseus, or:

@PROTEIN_FORMATS@

**What comes out**

One row for each protein in each sample, with its gene, description and group members. Abundances
are on a linear scale, and a 0 or a word such as Filtered becomes an empty cell. Spectral counts come
as a counts table. Decoys, contaminants and proteins that were only identified by site are left out.
The dataset's details say how many, which measure was taken, and which others there are.

**Example**

These rows of ``proteinGroups.txt``:

==================== =============== =============== =======
Majority protein IDs LFQ intensity A LFQ intensity B Reverse
==================== =============== =============== =======
P1;P7                900000          0
REV__P2              5000            6000            \+
==================== =============== =============== =======

become:

======= ========== ========= =======
protein experiment abundance members
======= ========== ========= =======
P1      A          900000    P1;P7
P1      B                    P1;P7
======= ========== ========= =======
    ]]></help>
    <citations>
        <citation type="doi">10.1074/mcp.M113.031591</citation>
    </citations>
</tool>
