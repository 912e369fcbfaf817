<tool id="protally_design" name="protally design" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start a design table from the names of your experiments</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="design.py" operation="operation_3434" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/design.py' '@$arguments' --output design.$saved_as &&
        mv design.$saved_as design
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            #for $file in $files
                --named=${name_of($file)}=$file
            #end for
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="files" type="data" format="@SEARCH_RESULT@,parquet,mzml,mzxml" min="1" multiple="true" optional="true" label="The study's files" help="Those that you will quantify: search results, runs, or a program's table. @MANY@"/>
        <param name="saved_as" type="select" label="Write the design as">
            <option value="tsv" selected="true">A table that Galaxy shows</option>
            <option value="xlsx">An Excel workbook</option>
        </param>
    </inputs>
    <outputs>
        <data name="design" format="tsv" from_work_dir="design" label="Design to check, of ${on_string}">
            <change_format>
                <when input="saved_as" value="xlsx" format="xlsx"/>
            </change_format>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="files" value="knockout/wildtype_1.tsv,knockout/wildtype_2.tsv,knockout/knockout_1.tsv,knockout/knockout_2.tsv" ftype="tabular"/>
            <output name="design" ftype="tsv">
                <assert_contents>
                    <has_n_lines n="5"/>
                    <has_line_matching expression="wildtype_2\twildtype\tcheck.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You want to compare conditions, and have no design table yet. This tool lists your experiments under
the names that the other tools know them by, and guesses their conditions from those names.

**What goes in**

The files that you will quantify: search results, mzML runs, or another program's table of ions,
sites or proteins.

**What comes out**

A table to download and finish in a spreadsheet. Correct or fill in the conditions, delete the
column ``guessed``, and upload the table as your design. While that column is there, every result
carries a warning.

Add a column ``sample`` if several experiments are of one sample or subject, and ``batch`` if they
were prepared in batches. The channels of TMT or iTRAQ get no guesses.

**Example**

========== ========= ==============================================
experiment condition guessed
========== ========= ==============================================
knockout_1 knockout  check the conditions, then delete this column
wildtype_1 wildtype  check the conditions, then delete this column
========== ========= ==============================================
    ]]></help>
    <citations>
        <expand macro="cite_statistics"/>
    </citations>
</tool>
