using System.Text.RegularExpressions;
using MsaTools.Text.Templates;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class TemplateTests
{
    private static readonly string[] Parts = (
        @"get put user for a b c d e Ann Bo 12 7 0 200 500 x9 n-1 n-2 /a/b C:\x = : , ( ) [ ] "" ' $^*+? Mar "
        + @"true KB ff 😀 "
        + @"failed status INFO 10:20:30 k= k="" "": . .. a.com fe80::1 u@x 用户 - | \ http://a?b=c&d "
        + "errors host= exit -1 0x0 ✓ healthy= HTTP/1.1 <13> I0301 a+(b [x1/WARN] /a/INFO]"
        + " \e[31m \e"
    ).Split(' ');

    [Fact]
    public void Each_pattern_matches_its_lines_and_captures_each_mark() => Repeat(2000, random =>
        {
            string[] lines = RandomLog(random);
            Regex[] Some(string pattern) => random.Next(8) == 0 ? [new(pattern)] : [];
            var kinds = Kinds(lines, new TemplateOptions { Keep = Some("7|Ann"), Mask = Some("a b|get") }, Serial);
            Assert.Equal(Enumerable.Range(1, lines.Length), kinds.SelectMany(kind => kind.LineNumber).Order());
            foreach (var kind in kinds)
            {
                var pattern = new Regex(kind.Pattern);
                Assert.All(kind.LineNumber, number =>
                    Assert.True(pattern.IsMatch(lines[number - 1]), $"{lines[number - 1]}\n{kind.Template}\n{pattern}")
                );
                Assert.Equal(kind.Template.Split("<*>").Length, pattern.GetGroupNumbers().Length);
            }
        });

    [Fact]
    public void Nothing_is_new_in_a_log_beside_its_own_kinds() => Repeat(2000, random =>
        {
            string[] lines = RandomLog(random);
            var judged = Msa.CompareTemplates(lines, Msa.GetTemplates(lines), all: true).ToList();
            Assert.Equal(Enumerable.Range(1, lines.Length), judged.SelectMany(kind => kind.LineNumber).Order());
            Assert.True(
                judged.TrueForAll(kind => kind.Status != TemplateStatus.New),
                $"{judged[0].Example}\n{string.Join('\n', lines)}"
            );
        });

    [Fact]
    public void Chance_alone_makes_no_kind_surge_or_go() => Repeat(200, random =>
        {
            string[] messages =
            [
                .. Enumerable.Range(0, 30).Select(_ => $"{random.Text(6, "bcdf")} was {random.Text(6, "hjkl")} today"),
            ];
            string[] Log(int length) =>
                [
                    .. Enumerable
                        .Range(0, length)
                        .Select(_ => messages[random.Next(1 + random.Next(1 + random.Next(30)))]),
                ];
            var judged = Msa.CompareTemplates(Log(random.Next(20, 3000)), Msa.GetTemplates(Log(random.Next(20, 3000))));
            Assert.All(judged, kind => Assert.Equal(TemplateStatus.New, kind.Status));
        });

    [Fact]
    public void Items_are_paired_at_the_cost_that_a_plain_table_gives() => Repeat(500, random =>
        {
            var (rows, columns, gap) = (random.Next(20), random.Next(20), random.Next(4));
            int[] costs = [.. Enumerable.Range(0, rows * columns).Select(_ => random.Next(-9, 9))];
            var least = new int[rows + 1, columns + 1];
            for (int i = 0; i <= rows; i++)
            {
                for (int j = 0; j <= columns; j++)
                {
                    least[i, j] =
                        i * j == 0
                            ? (i + j) * gap
                            : Math.Min(
                                least[i - 1, j - 1] + costs[((i - 1) * columns) + j - 1],
                                Math.Min(least[i - 1, j], least[i, j - 1]) + gap
                            );
                }
            }
            var pairs = Comparison.Pairwise.ItemGrid.Pairs(
                rows,
                columns,
                (i, j) => costs[(i * columns) + j],
                gap,
                Serial
            );
            Assert.Equal(
                least[rows, columns],
                pairs.Sum(pair => costs[(pair.First * columns) + pair.Second])
                    + ((rows + columns - (2 * pairs.Count)) * gap)
            );
        });

    [Theory]
    [InlineData(30)]
    [InlineData(3000)]
    [InlineData(120_000)]
    public void Names_are_values_however_many_there_are_and_on_any_number_of_threads(int count)
    {
        var random = new Random(count);
        string Name() => random.Text(6, "bcdfhjklmpqrstvwxz");
        string[] lines =
        [
            .. Enumerable
                .Range(0, count)
                .Select(line =>
                    $"10:00:00 {(line % 3 == 0 ? "Denied" : "Granted")} access for {Name()} on {Name()} today"
                ),
        ];
        lines[^1] = "10:00:00 Granted access for ann on fire today, and failed";
        var kinds = Kinds(lines, new(), Serial);
        Assert.Equal([(2 * count / 3) - 1, count / 3, 1], kinds.Select(kind => kind.Count));
        Assert.Equal(kinds, Kinds(lines, new(), new Work { Threads = 3 }));
    }

    private static string[] RandomLog(Random random)
    {
        string Part() => random.Pick(Parts) + random.Pick(" ", " ", " ", "  ", "\t", "", "");
        string[] start = [.. Enumerable.Range(0, random.Next(14)).Select(_ => Part())];
        int steadiness = random.Next(3, 30);
        string Changed(string part) => random.Next(steadiness) > 0 ? part : random.Pick(Part(), Part() + Part(), "");
        return [.. Enumerable.Range(0, 60).Select(_ => string.Concat(start.Select(Changed)))];
    }

    private static List<TextTemplate> Kinds(string[] lines, TemplateOptions options, Work work)
    {
        var miner = new TemplateMiner(options, work);
        for (int line = 0; line < lines.Length; line++)
        {
            miner.Add(lines[line], line + 1);
        }
        return [.. miner.Finish()];
    }
}
