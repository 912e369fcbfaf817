<tool id="protally_enrich" name="protally enrich" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the pathways and other sets that change</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="enrich.py" operation="operation_2436"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/enrich.py' '$changes'
            @SETS@
            #if $table
                --table '$table'
            #end if
            @DESIGN@
            --method $advanced.method
            --min-size $advanced.min_size
            --max-size $advanced.max_size
            --correlation $advanced.correlation
            --output sets.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="changes" type="data" format="@TABLE@" label="Changes" help="From protally compare, count or XIC."/>
        <expand macro="sets" optional="false"/>
        <param argument="--table" type="data" format="@SPREADSHEET@" optional="true" label="The quantities that were compared" help="With these and the design, the correlation within each set is measured. That guards against false calls."/>
        <expand macro="design" help="Goes with the quantities."/>
        <section name="advanced" title="Advanced options">
            <param argument="--method" type="select" label="Test">
                <option value="ranks" selected="true">On the ranks of all tested proteins</option>
                <option value="over-representation">For an excess of changed proteins</option>
            </param>
            <param argument="--min-size" type="integer" min="2" value="5" label="Fewest tested proteins in a set"/>
            <param argument="--max-size" type="integer" min="2" value="500" label="Most tested proteins in a set"/>
            <expand macro="fraction" argument="--correlation" value="0.01" label="Least correlation within a set to allow for"/>
        </section>
    </inputs>
    <outputs>
        <data name="enrichment" format="tabular" from_work_dir="sets.tsv" label="Enriched sets of ${on_string}">
            <expand macro="enrichment_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="changes" value="two_by_two/changes.tsv" ftype="tabular"/>
            <conditional name="sets">
                <param name="source" value="server"/>
                <param name="entry" value="example"/>
            </conditional>
            <output name="enrichment" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="14"/>
                    <has_line_matching expression="Follows genotype\tko - wt\tup\t[\d.]+e-\d+\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have compared conditions, and want to know which pathways, complexes or other sets of proteins
change as a whole. A set can do so although none of its proteins changes surely by itself.

**What goes in**

A comparison, and sets of proteins by accession or by gene. Nothing goes online.

**What comes out**

One row for each set in each comparison, with the surest first.

- ``direction`` is up or down, against the other proteins.
- ``q_value`` is the one to cut on.
- ``like`` names a surer set that has mostly the same proteins.
- ``leading_proteins`` are those that move furthest.

**Example**

The ribosome rises, and its large subunit is no finding of its own.

============= ========= ======= ========
set           direction q_value like
============= ========= ======= ========
Ribosome      up        0.0001
Large subunit up        0.002   Ribosome
Glycolysis    down      0.4
============= ========= ======= ========

**How it works**

All tested proteins are ranked, so no cut-off is needed, and each set is tested against the rest.
Proteins of a set tend to move together even where nothing changes, and the test allows for that.
    ]]></help>
    <citations>
        <citation type="doi">10.1093/nar/gks461</citation>
    </citations>
</tool>
