using MsaTools.Comparison.Distances;
using MsaTools.Text.Matching;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class TextTests
{
    [Fact]
    public void Few_edits_are_counted_as_the_plain_table_does() => Repeat(3000, random =>
        {
            string text = random.Text(random.Pick(random.Next(9), random.Next(60, 69)), "ab");
            string[] texts = [text, random.Pick(random.Text(random.Next(9), "ab"), random.Mutate(text, 0.1, "ab"))];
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
                Assert.Equal(best.OrderDescending().Take(top), found[item].Take(top).Select(hit => hit.Similarity));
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
            Assert.Equal(wanted, texts[search.Matches([texts.Length - 1], 1)[0][0].Candidate]);
        });

    [Fact]
    public void The_shortlist_has_a_candidate_that_is_nearest_by_edits() => Repeat(6, random =>
        {
            string letters = random.Pick("ab1 ", "abcdefghij -");
            string[] candidates =
            [
                .. Enumerable
                    .Range(0, random.Pick(200, 201, 900))
                    .Select(_ => random.Text(random.Next(3, 30), letters)),
            ];
            string[] texts = [.. candidates, .. candidates[..40].Select(text => random.Mutate(text, 0.15, letters))];
            var shortlist = new Shortlist(new Lexicon(texts, candidates.Length, 1, Serial));
            for (int text = candidates.Length; text < texts.Length; text++)
            {
                int fewest = candidates.Min(candidate => Edits(texts[text], candidate));
                var listed = shortlist.For(text, 1, new float[candidates.Length]);
                Assert.True(
                    fewest > NearSpellings.Reach(texts[text].Length)
                        || listed.Exists(own => Edits(texts[text], texts[own]) == fewest)
                );
            }
        });

    [Fact]
    public void Confidences_are_shares_of_one_and_do_not_depend_on_threads() => Repeat(12, random =>
        {
            TextItem[] items =
            [
                .. NearNames(random, random.Next(2, 600)).Select((text, place) => new TextItem(place, text)),
            ];
            int cut = random.Next(1, items.Length);
            var options = new MatchOptions
            {
                Top = random.Next(1, 5),
                OneToOne = random.Next(2) == 0,
                Method = random.Pick(TextMethod.Fuzzy, TextMethod.EditDistance),
            };
            List<TextMatch> Join(Work work) =>
                [.. new FuzzyJoin(items[..cut], items[cut..], 1, options, work).Matches()];
            var matches = Join(Serial);
            Assert.Equal(
                matches.Select(match => match.Confidence),
                Join(new Work { Threads = 3 }).Select(match => match.Confidence)
            );
            Assert.All(matches.GroupBy(match => match.InputObject), own =>
                Assert.InRange(own.Sum(match => match.Confidence ?? 0), 0, 1)
            );
            var given = matches.Select(match => match.Match).OfType<int>().ToList();
            Assert.True(!options.OneToOne || given.Distinct().Count() == given.Count);
            var twins = matches.Where(match =>
                !options.OneToOne && match.Rank == 1 && items[cut..].Any(own => own.Text == match.Text)
            );
            Assert.All(twins, match => Assert.Equal(match.Text, match.MatchText));
        });

    [Fact]
    public void Revised_odds_are_those_of_all_assignments_where_the_rivalries_form_no_cycle() => Repeat(50, random =>
        {
            // Input i may have candidate i or i + 1.
            int count = random.Next(1, 8);
            List<Hit>[] hits = [.. Enumerable.Range(0, count).Select(i => new List<Hit> { new(i, 0), new(i + 1, 0) })];
            double[][] odds = [.. hits.Select(_ => new[] { 20 * random.NextDouble(), 20 * random.NextDouble() })];
            double Sum(int input, bool isTaken) =>
                input == count
                    ? 1
                    : (Sum(input + 1, false) * (1 + (isTaken ? 0 : odds[input][0])))
                        + (Sum(input + 1, true) * odds[input][1]);
            List<int> ones = [.. Enumerable.Repeat(1, count + 1)];
            double[] revised = Assignment.Revised(hits, odds, ones, ones, Serial)[0];
            Assert.Equal(
                odds[0][1] * Sum(1, true) / Sum(0, false),
                revised[1] / Assignment.Total(hits[0], revised, ones),
                1e-9
            );
        });

    [Fact]
    public void Groups_are_cliques_with_a_central_name_in_any_order() => Repeat(20, random =>
        {
            TextItem[] items = [.. NearNames(random, 120).Select(text => new TextItem(text, text))];
            var rule = random.Pick(new MatchOptions { MaxDistance = 2 }, new MatchOptions());
            var groups = Grouping.Of(items, 1, rule, Serial).ToList();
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
            Assert.Equal(groups, Grouping.Of(items, 1, rule, new Work()));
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
