using MsaTools.Text.Matching;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public sealed class GroupingTests
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyz";

    [Theory]
    [InlineData("7-Zip 19.00 (x64 edition)", "7-Zip")]
    [InlineData("Visual C++ 2015-2019 Redistributable (x86) - 14.28.29913", "Visual C++ Redistributable")]
    [InlineData("Java 8 Update 291 (64-bit)", "Java")]
    [InlineData("Mozilla Firefox 115.0.2 (x64 en-US)", "Mozilla Firefox (en-US)")]
    [InlineData("Git version 2.41.0.windows.1", "Git")]
    [InlineData("PowerShell 7-x64", "PowerShell")]
    [InlineData("libssl3:amd64", "libssl3")]
    [InlineData("libssl3_3.0.11-1~deb12u2_amd64", "libssl3")]
    [InlineData("bash-5.1.8-6.el9.x86_64", "bash")]
    [InlineData("tzdata-2023c-1.el9.noarch", "tzdata")]
    [InlineData("java-1.8.0-openjdk-devel-1.8.0.292.b10-1.el8.x86_64", "java openjdk-devel")]
    [InlineData("quartzd 237-3ubuntu10.42", "quartzd")]
    [InlineData("zonedata 2025b-0+deb12u2", "zonedata")]
    [InlineData("tick-4.2.6p5-29.el7.centos.x86_64", "tick")]
    [InlineData("tick-4.2.6p5-29.el7.centos.x86_64.rpm", "tick")]
    [InlineData("tick-1:4.2-3-x86_64.pkg.tar.zst", "tick")]
    [InlineData("libtick2_30+20221128-1_amd64.deb", "libtick2")]
    [InlineData("Host Pack - 5.0.17 (x64_arm)", "Host Pack")]
    [InlineData("Host Pack - 5.0.17 (x64_x86)", "Host Pack")]
    [InlineData("office 365", "office 365")]
    [InlineData("Microsoft 365 Apps", "Microsoft 365 Apps")]
    [InlineData("Security Update (KB5001234)", "Security Update (KB5001234)")]
    [InlineData("Tool 1.2\u001F10.0.0.1", "Tool\u001F10.0.0.1")]
    public void Versions_and_architectures_are_left_out(string text, string name) =>
        Assert.Equal(name, Versions.Without(text));

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void People_are_found_through_blanks_and_slips_beside_their_spouses(double married) => Repeat(3, random =>
        {
            var items = People(random, married);
            var groups = Grouping.Of(items, 5, new(), Serial).ToList();
            Assert.InRange(PairwiseF1(items, groups), 0.93, 1);
            var sure = groups.FindAll(group => group.Confidence >= 0.9 && group.Values.Count > 1);
            Assert.InRange(sure.Average(group => group.Group.Distinct().Count() == 1 ? 1 : 0), 0.95, 1);
            random.Shuffle(items);
            Assert.Equal(
                groups.Select(group => (group, group.Confidence)),
                Grouping.Of(items, 5, new(), new Work { Threads = 3 }).Select(group => (group, group.Confidence))
            );
        });

    [Fact]
    public void Hosts_of_a_series_stay_apart_though_their_other_columns_agree() => Repeat(2, random =>
        {
            TextItem[] items =
            [
                .. from series in Words(random, 20)
                let owner = Word(random)
                from number in Enumerable.Range(1, 12)
                from domain in (string[])["", ".example.com"]
                select new TextItem(
                    $"{series}{number}",
                    TextRecord.Joined([$"{series}{number:00}{domain}", owner, series[..3]])
                ),
            ];
            Assert.Equal(1, PairwiseF1(items, [.. Grouping.Of(items, 3, new(), Serial)]));
        });

    [Theory]
    [InlineData(8)]
    [InlineData(600)]
    public void Distinct_places_stay_apart_though_their_columns_repeat_each_other(int count) => Repeat(2, random =>
        {
            const int PerCountry = 20;
            string[] countries = Words(random, 1 + (count / PerCountry));
            TextItem Station(string town, int number)
            {
                string country = countries[number / PerCountry];
                string code = $"{country[..3]}{Letters[number % PerCountry]}".ToUpperInvariant();
                return new TextItem(number, TextRecord.Joined([$"{town} Central Station", town, country, code]));
            }
            TextItem[] items = [.. Words(random, count).Select(Station)];
            Assert.Equal(count, Grouping.Of(items, 4, new(), Serial).Count());
        });

    [Fact]
    public void Misspellings_gather_though_the_name_itself_is_rare() => Repeat(1, random =>
        {
            const string Name = "Christopher Anderson";
            TextItem[] items =
            [
                .. Enumerable.Range(0, 3000).Select(_ => new TextItem(0, Slip(random, Slip(random, Name)))),
            ];
            var largest = Grouping.Of(items, 1, new(), new Work()).MaxBy(group => group.Count)!;
            Assert.InRange(largest.Count, 0.95 * items.Length, items.Length);
        });

    /// <summary>
    /// A given name, a surname, a street, a town and its code, with one to four rows for each person.
    /// </summary>
    private static TextItem[] People(Random random, double married)
    {
        string[] given = [.. "john mary susan james sarah david thomas judith".Split(' '), .. Words(random, 30)];
        string[] towns = Words(random, 15);
        var people = new List<string[]>();
        for (int home = 0; home < 200; home++)
        {
            int town = random.Next(towns.Length);
            string[] shared =
            [
                Word(random),
                $"{random.Next(1, 99)} {Word(random)} road",
                towns[town],
                $"{4001 + (317 * town)}",
            ];
            random.Shuffle(given);
            people.AddRange(
                given.Take(random.NextDouble() < married ? 2 : 1).Select(name => (string[])[name, .. shared])
            );
        }

        // A row without its given name could be either spouse's.
        string Typed(string cell, int column) =>
            random.Next(10) switch
            {
                0 when column > 0 => "",
                1 => Slip(random, cell),
                _ => cell,
            };
        return
        [
            .. people.SelectMany(
                (cells, person) =>
                    Enumerable
                        .Range(0, random.Next(1, 5))
                        .Select(_ => new TextItem(person, TextRecord.Joined(cells.Select(Typed))))
            ),
        ];
    }

    private static string Word(Random random) => new(random.GetItems(Letters.AsSpan(), random.Next(5, 9)));

    private static string[] Words(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Word(random))];

    private static string Slip(Random random, string text)
    {
        int place = random.Next(text.Length);
        return text.Remove(place, random.Next(2)).Insert(place, Word(random)[..1]);
    }

    private static double PairwiseF1(TextItem[] items, List<TextGroup> groups)
    {
        static int Pairs(int count) => count * (count - 1) / 2;
        static int TruePairs(IEnumerable<object?> ids) => ids.GroupBy(id => id).Sum(same => Pairs(same.Count()));
        return 2.0
            * groups.Sum(group => TruePairs(group.Group))
            / (groups.Sum(group => Pairs(group.Count)) + TruePairs(items.Select(item => item.Item)));
    }
}
