<macros>
    <!-- What the tools that analyse a table of quantities share. -->

    <xml name="quantities">
        <param name="table" type="data" format="@SPREADSHEET@" label="Counts, abundances or ratios" help="From protally count, NSAF or the XIC tools, or an Abacus table, or a matrix of proteins by experiments."/>
    </xml>
    <xml name="quantity_options" tokens="default">
        <section name="advanced" title="Advanced options">
            <param argument="--column" type="select" optional="true" label="Quantity to use" help="Leave it empty for @DEFAULT@.">
                <option value="adjusted_spectra">Adjusted spectra</option>
                <option value="total_spectra">Total spectra</option>
                <option value="unique_spectra">Unique spectra</option>
                <option value="dnsaf">dNSAF</option>
                <option value="nsaf">NSAF</option>
                <option value="unsaf">uNSAF</option>
            </param>
            <param name="values_are" argument="--values" type="select" optional="true" label="What the numbers of a plain matrix are" help="Leave it empty to have that told from the numbers.">
                <option value="counts">Spectral counts</option>
                <option value="abundances">Abundances</option>
                <option value="log2">Logarithms of abundances, to base 2</option>
            </param>
            <yield/>
        </section>
    </xml>
    <token name="@QUANTITY@"><![CDATA[
        #if $advanced.column
            --column $advanced.column
        #end if
        #if $advanced.values_are
            --values $advanced.values_are
        #end if
    ]]></token>
    <xml name="complexes" tokens="help,optional">
        <param argument="--complexes" type="data" format="@SPREADSHEET@" optional="@OPTIONAL@" label="Table of complexes" help="@HELP@"/>
    </xml>
</macros>
