using System.Text.RegularExpressions;
using MsaTools.Distances;
using MsaTools.Texts;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class TextTests
{
    [Fact]
    public void Few_edits_are_counted_as_the_plain_table_does() => Repeat(3000, random =>
        {
            string[] texts = [random.Text(random.Next(9), "ab"), random.Text(random.Next(9), "ab")];
            var codes = TextSearch.Encode(texts).Codes;
            int limit = random.Next(10);
            Assert.Equal(Math.Min(limit + 1, Edits(texts[0], texts[1])), FewEdits.Between(codes[0], codes[1], limit));
        });

    [Fact]
    public void Texts_within_reach_share_a_key_on_both_sides_of_the_switch() => Repeat(5000, random =>
        {
            string text = random.Text(random.Next(14), "abc");
            string other = random.Mutate(text, 0.15, "abc");
            int edits = Edits(text, other) + random.Next(2);
            var codes = TextSearch.Encode([text, other]).Codes;
            var keys = new EditKeys(edits, edits + random.Next(10));
            List<ulong> filed = [],
                sought = [];
            keys.Add(codes[0], searches: false, filed);
            keys.Add(codes[1], searches: true, sought);
            Assert.NotEmpty(filed.Intersect(sought));
            Assert.InRange(filed.Count, 1, keys.Count(text.Length));
        });

    [Fact]
    public void The_index_finds_exactly_the_pairs_of_the_full_comparison() => Repeat(20, random =>
        {
            var names = Named(NearNames(random, 400));
            int limit = random.Next(5);
            var all = new DistanceJob(names, ScoringScheme.UnitCost, Serial)
                .Pairs()
                .Where(pair => pair.Distance <= limit);
            var indexed = new DistanceJob(names, ScoringScheme.UnitCost, new Work { Threads = 3 })
            {
                MaxDistance = limit,
            };
            Assert.Equal(all, indexed.Pairs());
            Assert.Equal(all, Enumerable.Range(0, 3).SelectMany(share => indexed.Pairs(share, 3)));
        });

    [Fact]
    public void Best_matches_by_edits_are_those_of_a_plain_search() => Repeat(8, random =>
        {
            string[] texts = NearNames(random, 700);
            var rule = new MatchRule(
                TextMethod.EditDistance,
                random.Pick(0, 0.3, 0.8),
                random.Pick<int?>(null, null, 2, 6)
            );
            int top = random.Pick(1, 3);
            var found = new TextSearch(texts, 400, rule, new Work()).Matches([.. Enumerable.Range(400, 300)], top);
            for (int item = 0; item < 300; item += 15)
            {
                string text = texts[400 + item];
                var best = texts[..400]
                    .Select(other => (Edits: Edits(text, other), Longer: Math.Max(text.Length, other.Length)))
                    .Where(pair => !(pair.Edits > rule.MaxDistance))
                    .Select(pair => PairDistance.Share(pair.Edits, pair.Longer))
                    .Where(similarity => similarity >= rule.MinSimilarity);
                Assert.Equal(best.OrderDescending().Take(top), found[item].Select(hit => hit.Similarity));
            }
        });

    [Theory]
    [InlineData("Desk, Service", "service desk")]
    [InlineData("EQUIPE RESEAU", "Équipe Réseau")]
    [InlineData("E\u0301quipe Re\u0301seau", "Équipe Réseau")]
    [InlineData("Acme Intl Mgmt", "Acme International Management")]
    [InlineData("D.N.S.", "Domain Name System")]
    [InlineData("the old build server (retired)", "build server")]
    [InlineData("biuld sevrer", "build server")]
    [InlineData("web1", "web-01")]
    [InlineData("🔥 alerts", "alerts 🔥")]
    public void The_default_method_finds_another_spelling_among_few_and_many(string text, string wanted) =>
        Assert.All([0, 2000], count =>
        {
            var random = new Random(1);
            string[] texts =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => $"{random.Text(6, "abcdefghij")} {random.Pick("server", "desk", "team")}"),
                "web-11",
                "alerts",
                "backup server",
                "Acme Insurance",
                "service",
                wanted,
                text,
            ];
            var search = new TextSearch(texts, texts.Length - 1, new(TextMethod.Fuzzy, 0.3, null), Serial);
            Assert.Equal(wanted, texts[search.Matches([texts.Length - 1], 1)[0].Single().Candidate]);
        });

    [Fact]
    public void Groups_are_cliques_with_a_central_name_in_any_order() => Repeat(20, random =>
        {
            (object, string)[] items = [.. NearNames(random, 120).Select(text => ((object)text, text))];
            var rule = random.Pick(
                new MatchRule(TextMethod.EditDistance, 0, 2),
                new MatchRule(TextMethod.Fuzzy, 0.6, null)
            );
            var groups = TextGroup.Of(items, rule, Serial).ToList();
            Assert.Equal(items.Length, groups.Sum(group => group.Count));
            Assert.Contains(groups, group => group.Values.Count > 1);
            foreach (var group in groups)
            {
                int Summed(string center) => group.Group.Sum(text => Edits(center, (string)text));
                Assert.Equal(group.Values.Min(Summed), Summed(group.Name));
                Assert.DoesNotContain(group.Values, one =>
                    group.Values.Any(other => Edits(one, other) > rule.MaxDistance)
                );
            }
            random.Shuffle(items);
            Assert.Equal(groups, TextGroup.Of(items, rule, new Work()));
        });

    [Fact]
    public void Each_pattern_matches_its_lines_and_captures_each_mark() => Repeat(400, random =>
        {
            string[] parts =
                @"get put user a b c d e 12 7 x9 n-1 n-2 /a/b C:\x = : , ( ] "" ' $^*+? Mar true KB ff 😀".Split(' ');
            string Part() => random.Pick(parts) + random.Pick(" ", " ", " ", "  ", "\t", "");
            string[] start = [.. Enumerable.Range(0, random.Next(7)).Select(_ => Part())];
            string[] lines =
            [
                .. Enumerable
                    .Range(0, 60)
                    .Select(_ => string.Concat(start.Select(part => random.Next(4) == 0 ? Part() : part))),
            ];
            var miner = new TemplateMiner(Serial);
            for (int line = 0; line < lines.Length; line++)
            {
                miner.Add(lines[line], line + 1);
            }
            var kinds = miner.Finish().ToList();
            Assert.Equal(Enumerable.Range(1, lines.Length), kinds.SelectMany(kind => kind.LineNumber).Order());
            foreach (var kind in kinds)
            {
                var pattern = new Regex(kind.Pattern);
                Assert.All(kind.LineNumber, number => Assert.Matches(pattern, lines[number - 1]));
                Assert.Equal(kind.Template.Split("<*>").Length, pattern.GetGroupNumbers().Length);
            }
        });

    [Fact]
    public void More_lines_than_codes_are_aligned_exactly_or_refused()
    {
        string Lines(IEnumerable<int> numbers) => string.Join('\n', numbers);
        var many = Enumerable.Range(0, 70_000).ToList();
        var close = Vocabulary.Encode(Named(Lines(many), Lines(many.Where(line => line % 10_000 != 5))), TextUnit.Line);
        Assert.Equal(7, Msa.Pairwise(close[0], close[1]).Score);

        // The first line of the second text gets the code of the first line of the first.
        var clashing = Vocabulary.Encode(
            Named(Lines(many[..65_000]), Lines([65_000, .. many[1..65_000]])),
            TextUnit.Line
        );
        Assert.Equal(
            MsaError.LimitExceeded,
            Assert.Throws<MsaException>(() => Msa.Pairwise(clashing[0], clashing[1])).Error
        );
    }

    private static int Edits(string one, string other) => (int)Plain.Optimum(one, other, ScoringScheme.UnitCost);

    private static string[] NearNames(Random random, int count)
    {
        string ending = random.Pick("", ".example.com");
        string[] stems =
        [
            .. Enumerable.Range(0, 15).Select(_ => random.Text(random.Pick(0, 3, 9, 30), "abcd-") + ending),
        ];
        return [.. Enumerable.Range(0, count).Select(_ => random.Mutate(random.Pick(stems), 0.06, "abcd"))];
    }
}
