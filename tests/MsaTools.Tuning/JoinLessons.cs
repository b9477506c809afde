using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace MsaTools.Tuning;

/// <summary>Two lists of texts, in which rows with one id are the same thing.</summary>
internal sealed record JoinLesson(
    string Kind,
    (string Id, string Text)[] Inputs,
    (string Id, string Text)[] Candidates
);

/// <summary>The joins that the usual weights of a match are fitted on. joins/people is set aside.</summary>
internal static class JoinLessons
{
    public static IEnumerable<JoinLesson> All(string data)
    {
        var random = new Random(1);
        foreach (string kind in new[] { "products", "hosts", "logins" })
        {
            yield return Join(data, kind);
        }
        foreach (string file in Directory.GetFiles($"{data}/names/ref").Order(StringComparer.Ordinal))
        {
            string[][] pairs = Rows(file);
            var absent = pairs.Select(pair => pair[0]).Where(_ => random.Next(2) == 0).ToHashSet();
            var candidates = Table($"{data}/names/in/{Path.GetFileNameWithoutExtension(file)}.left.csv");
            yield return new(
                "names",
                [.. pairs.Select(pair => (pair[0], pair[3]))],
                [.. candidates.Where(row => !absent.Contains(row.Id))]
            );
            (string, string)[] mistyped =
            [
                .. pairs.DistinctBy(pair => pair[0]).Take(60).Select(pair => (pair[0], Mistyped(pair[1], random))),
            ];
            yield return new("typos", mistyped, [.. candidates.Where(row => !absent.Contains(row.Id))]);
            yield return new("typos, all present", mistyped, candidates);
        }

        // Many inputs share a partner here.
        var companies = Table($"{data}/groups/companies.csv");
        var usual = companies
            .GroupBy(row => row.Id)
            .Select(same => same.CountBy(row => row).MaxBy(own => own.Value).Key);
        yield return new("companies", companies, [.. usual.Where((_, place) => place % 2 == 0)]);
        yield return People(Join(data, "logins").Candidates.Select(row => row.Text.Split(' ')).ToArray(), random);
    }

    public static JoinLesson Join(string data, string kind) =>
        new(kind, Table($"{data}/joins/{kind}.input.csv"), Table($"{data}/joins/{kind}.candidates.csv"));

    public static (string Id, string Text)[] Table(string file) => [.. Rows(file).Select(row => (row[0], row[1]))];

    public static string[][] Rows(string file)
    {
        using var parser = new TextFieldParser(file) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }
        return [.. rows.Skip(1)];
    }

    /// <summary>Given names and surnames in new pairs, and each as another system might have it.</summary>
    private static JoinLesson People(string[][] names, Random random)
    {
        string Part(Index which) => names[random.Next(names.Length)][which];
        string[][] people =
        [
            .. Enumerable.Range(0, 700).Select(_ => $"{Part(0)} {Part(^1)}").Distinct().Select(name => name.Split(' ')),
        ];
        string Other(string[] name) =>
            random.Next(8) switch
            {
                0 => $"{name[1]}, {name[0]}",
                1 => $"{name[0][0]}. {name[1]}",
                2 => $"{name[0]} {Part(0)} {name[1]}",
                3 => $"{name[0]}.{name[1]}@example.com",
                4 => $"{name[0]} {name[1]}",
                _ => Mistyped($"{name[0]} {name[1]}", random, most: 2),
            };
        static string Id(int number) => number.ToString(CultureInfo.InvariantCulture);
        return new(
            "persons",
            [.. people.Select((name, number) => (Id(number), Other(name)))],
            [.. people.Select((name, number) => (Id(number), string.Join(' ', name))).Take(people.Length / 2)]
        );
    }

    private static string Mistyped(string text, Random random, int most = 3)
    {
        for (int slips = random.Next(most) + 1; slips > 0 && text.Length > 2; slips--)
        {
            int place = random.Next(text.Length - 1);
            string letter = $"{(char)('a' + random.Next(26))}";
            text = random.Next(4) switch
            {
                0 => text.Remove(place, 1),
                1 => text.Insert(place, letter),
                2 => text.Remove(place, 1).Insert(place, letter),
                _ => text.Remove(place, 1).Insert(place + 1, $"{text[place]}"),
            };
        }
        return text;
    }
}
