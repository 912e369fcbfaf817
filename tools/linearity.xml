<tool id="protally_linearity" name="protally linearity" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of quantities against known amounts</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
    </macros>
    <expand macro="script" file="linearity.py" operation="operation_3659"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/linearity.py' '$table'
            #if $amounts.of == 'series'
                --design '$amounts.design'
                #if $amounts.complexes
                    --complexes '$amounts.complexes'
                #end if
            #else
                --standard '$amounts.standard'
            #end if
            #if $scale
                --scale $scale
            #end if
            @QUANTITY@
            @FIGURE@
            --output lines.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <expand macro="quantities"/>
        <conditional name="amounts">
            <param name="of" type="select" label="The known amounts are those of">
                <option value="series" selected="true">Each experiment, in a dilution series</option>
                <option value="standard">Each protein, in a standard such as UPS2</option>
            </param>
            <when value="series">
                <expand macro="design" optional="false" help="Needs the columns experiment and amount."/>
                <expand macro="complexes" optional="true" help="With it, only these complexes and their members are fitted."/>
            </when>
            <when value="standard">
                <param argument="--standard" type="data" format="@SPREADSHEET@" label="Table of amounts" help="Needs the columns protein and amount."/>
            </when>
        </conditional>
        <param argument="--scale" type="select" optional="true" label="Scale" help="Leave it empty for linear in a series, and logarithmic in a standard.">
            <option value="linear">Linear</option>
            <option value="log">Logarithmic, on both axes</option>
        </param>
        <expand macro="figure_format"/>
        <expand macro="quantity_options" default="dNSAF, or the abundance or ratio"/>
    </inputs>
    <outputs>
        <expand macro="figure" label="Linearity plot of ${on_string}"/>
        <data name="lines" format="tabular" from_work_dir="lines.tsv" label="Linearity of ${on_string}">
            <expand macro="linearity_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="table" value="spike/counts.tsv" ftype="tabular"/>
            <conditional name="amounts">
                <param name="of" value="standard"/>
                <param name="standard" value="spike/standard.tsv" ftype="tabular"/>
            </conditional>
            <output name="figure" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="lines" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="mean\tall experiments\tlog\t60\t0\.99\d+\t[-\d.]+\t0\.99.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have measured a dilution series or a standard, and want to see how far a quantity can be
trusted. The tool fits a straight line through the quantity and the known amounts.

**What goes in**

Quantities, and the amounts: of each experiment in a dilution series, or of each protein in a standard.

**What comes out**

One row for each line, and a plot.

- ``r_squared`` is near 1 when the points lie on the line.
- ``slope``, on the logarithmic scale, is 1 when twice the amount gives twice the quantity.
- The ``group_`` columns are of the line through the mean of each amount.

**Example**

The amounts of a dilution series:

========== ======
experiment amount
========== ======
mix_1      25
mix_2      50
mix_3      100
========== ======
    ]]></help>
    <citations>
        <expand macro="cite_mspc"/>
    </citations>
</tool>
