<toolbox>
    <section id="get_data" name="Get Data">
        <tool file="data_source/upload.xml"/>
    </section>
    <section id="protally" name="protally">
$wrappers
    </section>
    <section id="tables" name="Filter and Sort">
        <tool file="stats/filtering.xml"/>
        <tool file="filters/sorter.xml"/>
        <tool file="filters/grep.xml"/>
    </section>
</toolbox>
