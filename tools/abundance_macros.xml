<macros>
    <!-- The options that xic-quantify shares with the xic chain. -->
    <xml name="quantification_options">
        <section name="quantification" title="Quantifying proteins">
            <param argument="--method" type="select" label="A protein's abundance comes from">
                <option value="fit" selected="true">A robust fit over all its unique peptides</option>
                <option value="best-group">Its one ion of highest signal-to-noise, as in Khan et al.</option>
            </param>
            <param argument="--normalise" type="select" label="Normalise the runs">
                <option value="median" selected="true">By the median of medians: most ions do not change</option>
                <option value="none">Not at all</option>
            </param>
            <param argument="--min-peptides" type="integer" min="1" value="1" label="Fewest unique peptides for a value"/>
        </section>
    </xml>
    <token name="@QUANTIFICATION@"><![CDATA[
        --method=$quantification.method
        --normalise=$quantification.normalise
        --min-peptides=$quantification.min_peptides
    ]]></token>

</macros>
