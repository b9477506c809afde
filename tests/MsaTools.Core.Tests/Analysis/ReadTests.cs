using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ReadTests
{
    [Fact]
    public void Reads_in_any_tiling_give_the_whole_template() => Repeat(200, random =>
        {
            string template = random.Text(random.Next(300, 3000));
            int length = random.Next(50, template.Length / 2);
            var starts = new List<int> { 0, template.Length - length, template.Length - length - 10 };
            for (int start = random.Next(10, length); start < starts[1] - 10; start += random.Next(1, length))
            {
                starts.Add(start);
            }
            var rows = starts.Select(start =>
                template.Substring(start, length).PadLeft(start + length, '-').PadRight(template.Length, '-')
            );
            Assert.Equal(template, Msa.GetConsensus(Msa.FromRows(Named([.. rows]))).Residues);
        });

    [Fact]
    public void One_row_does_not_add_its_flank_or_its_stray_base() => Repeat(50, random =>
        {
            string gene = random.Text(random.Next(100, 2000));
            string flank = random.Text(random.Next(1, 3000));
            string[] genes =
            [
                flank + gene,
                .. Enumerable.Repeat(new string('-', flank.Length) + gene, random.Next(2, 30)),
            ];
            Assert.Equal(gene, Msa.GetConsensus(Msa.FromRows(Named(genes))).Residues);

            gene = gene[..100];
            string[] reads =
            [
                "T" + gene[..60],
                "-" + gene[..60],
                "-" + gene[..70],
                .. Enumerable.Repeat(new string('-', 41) + gene[40..], 4),
            ];
            var rows = Named([.. reads.Select(read => read.PadRight(gene.Length + 1, '-'))]);
            Assert.Equal(gene, Msa.GetConsensus(Msa.FromRows(rows)).Residues);
        });

    [Theory]
    [InlineData(2, 100)]
    [InlineData(3, 200)]
    public void A_flank_counts_once_more_than_a_fifth_of_the_rows_have_it(int early, int length)
    {
        string gene = new Random(1).Text(200);
        var rows = Enumerable.Range(0, 10).Select(row => row < early ? gene : gene[100..].PadLeft(200, '-'));
        Assert.Equal(length, Msa.GetConsensus(Msa.FromRows(Named([.. rows]))).Length);
    }

    [Fact]
    public void Exact_reads_on_one_reference_are_sure() => Repeat(20, random =>
        {
            string reference = random.Text(random.Next(400, 30_000));
            string Read(int length) => reference.Substring(random.Next(reference.Length - length), length);
            var reads = Enumerable.Range(0, random.Next(1, 200)).Select(_ => Read(random.Next(40, 250)));
            var confidence = Msa.Align(Named([reference, .. reads])).Confidence;
            Assert.InRange(confidence.Average(), 0.99, 1);
            Assert.InRange(confidence.Min(), 0.5, 1);
        });
}
