using MsaTools.Comparison.Distances;
using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ShortTextTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Packed_texts_equal_the_plain_table(int bits) => Repeat(12, random =>
        {
            string letters = random.Pick("ab", "abcdefgh-019");
            int[] lengths = [0, 1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64];
            string[] texts =
            [
                .. Enumerable.Range(0, random.Pick(1, 40, 300)).Select(_ => random.Text(random.Pick(lengths), letters)),
            ];
            string query = random.Text(random.Pick(0, 5, 20, 70, PackedTexts.LongestQuery), letters + "z");
            var set = new EncodedSet(Named([query, .. texts]), ScoringScheme.UnitCost);
            var packed = new PackedTexts(set.Codes[1..], set.Costs.Size, new Work { VectorBits = bits });
            var distances = new byte[random.Pick(texts.Length, random.Next(texts.Length))];
            packed.Measure(set.Codes[0], distances);
            Assert.Equal(
                packed
                    .Order.Take(distances.Length)
                    .Select(text => Plain.Optimum(query, texts[text], ScoringScheme.UnitCost)),
                distances.Select(distance => (decimal)distance)
            );
        });

    [Theory]
    [InlineData(199, 64)]
    [InlineData(200, 64)]
    [InlineData(200, 65)]
    public void A_matrix_of_short_texts_equals_their_pairs(int count, int longest) => Repeat(2, random =>
        {
            var sequences = Named([
                random.Text(longest),
                .. Enumerable.Range(1, count - 1).Select(_ => random.Text(random.Next(20), "abAB1é")),
            ]);
            double edit = random.Pick(1, 2.5);
            var options = new DistanceOptions { Scoring = new(new() { Mismatch = edit, GapExtend = edit }) };
            var matrix = Msa.MeasureMatrix(sequences, options);
            Assert.All(Msa.MeasurePairs(sequences, options), pair =>
                Assert.Equal(
                    (pair.Distance, pair.Distance),
                    (matrix[pair.First, pair.Second], matrix[pair.Second, pair.First])
                )
            );
            Assert.Equal(Numbers.Range(count).Select(column => matrix[7, column]), matrix.Scores[7]);
            Assert.Equal(0, matrix[7, 7]);
            Assert.Equal(matrix, Msa.MeasureMatrix(sequences, options));
        });

    [Fact]
    public void An_index_finds_what_the_plain_list_does() => Repeat(150, random =>
        {
            string letters = random.Pick("ab", "abcABC -1", "aé日");
            string Name() => random.Text(random.Pick(0, 3, 8, 12, 20, 64, 65, 300), letters);
            string[] names = [.. Enumerable.Range(0, random.Pick(0, 1, 30, 200)).Select(_ => Name())];
            TextRecord[] inputs =
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(i =>
                        names.Length > 0 && i > 1 ? random.Mutate(random.Pick(names), 0.1, letters + "z") : Name()
                    ),
            ];
            var options = new MatchOptions
            {
                Method = random.Next(5) == 0 ? TextMethod.Fuzzy : TextMethod.EditDistance,
                MaxDistance = random.Pick<int?>(null, null, 0, 2, 9),
                MinSimilarity = random.Pick<double?>(null, 0, 0.75, 1),
                Top = random.Pick(1, 1, 4),
                OneToOne = random.Next(4) == 0,
            };
            TextRecord[] candidates = [.. names.Select(name => new TextRecord(name))];
            Assert.Equal(
                Msa.FindSimilar(inputs, candidates, options),
                Msa.FindIndexed(inputs, Msa.IndexTexts(candidates), options)
            );
        });

    /// <summary>Lines on both sides of the length that is kept as text, whole or wrapped, in each shape.</summary>
    [Fact]
    public void Long_rows_of_a_matrix_are_read_whole() => Repeat(120, random =>
        {
            int count = random.Pick(3, 40, 90, 130);
            int shape = random.Next(3);
            int perLine = random.Pick(7, 100, 1000);
            string style = random.Pick("s{0} ", "name {0}x  ", "{0,-10}");
            double Cell(int a, int b) => a == b ? 0 : ((a + b) % 97) + (a * b % 4 / 4.0);
            string Row(int row) =>
                string.Format(null, style, row)
                + string.Join(
                    "\n ",
                    Numbers
                        .Range(count)
                        .Where(column => shape == 0 || (shape == 1 ? column < row : column > row))
                        .Select(column => Cell(row, column).Text())
                        .Chunk(perLine)
                        .Select(cells => string.Join(' ', cells))
                );
            string text = $"{count}\n{string.Join('\n', Numbers.Range(count).Select(Row))}\n";
            using var lines = new LineReader(new StringReader(text), "matrix", Serial);
            var matrix = Assert.Single(MatrixReader.Read(lines, null));
            Assert.Equal(Numbers.Range(count).Select(row => string.Format(null, style, row).Trim()), matrix.Names);
            Assert.Equal(
                Numbers.Range(count).SelectMany(a => Numbers.Range(count).Select(b => Cell(a, b))),
                matrix.Distances.SelectMany(row => row)
            );
        });

    [Fact]
    public void Plain_decimals_are_read_as_the_general_parser_reads_them() => Repeat(300, random =>
        {
            string Digits(int most) => random.Text(random.Next(1, most), "0123456789");
            string[] fields =
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(_ =>
                        random.Pick("", "", "-")
                        + Digits(10)
                        + random.Pick("", ".", "." + Digits(12), "," + Digits(4), "e-3")
                    ),
            ];
            Assert.Equal(
                fields.Select(field =>
                    double.Parse(field.Replace(',', '.'), System.Globalization.CultureInfo.InvariantCulture)
                ),
                MatrixLine.NumbersOf(string.Join(random.Pick(" ", "\t", "  "), fields))
            );
            Assert.Null(MatrixLine.NumbersOf(fields[0] + random.Pick(" 1.2.3", " .", " 7x")));
        });
}
