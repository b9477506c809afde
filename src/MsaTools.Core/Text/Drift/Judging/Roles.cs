using MsaTools.Text.Drift.Aligning;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Files of one kind, by their numbers. Its name is null where it is the only one.</summary>
internal sealed record Role(string? Name, int[] Files)
{
    /// <summary>Whether only their settings, and not their names, say that the files are of one kind.</summary>
    public bool IsGuessed { get; init; }
}

/// <summary>Parts files into roles, such as web and database servers, by settings that come and go together.</summary>
/// <remarks>
/// Calling drift a role would hide it, so the evidence must be strong. Files that only lack something, or only have
/// something more, are no role: each side must have settings of its own.
/// </remarks>
internal sealed class Roles
{
    private const int MostRoles = 64;
    private const int MostSeeds = 8;

    /// <summary>A setting is one side's own if so many of that side have it, and at most so few of the other.</summary>
    private const double Most = 0.7;
    private const double Few = 0.15;

    /// <summary>
    /// How many keys of its own each side needs if their names are alike, and how many if both are large.
    /// </summary>
    private const int OwnKeys = 3;
    private const int OwnKeysOfLargeSides = 2;
    private const double LargeSide = 0.25;

    /// <summary>Two hosts may well have been set up wrongly in the same way.</summary>
    private const int OwnKeysOfPair = 10;

    /// <summary>Without keys of their own, sides must have names of their own, and differ in so many values.</summary>
    private const int ManyValues = 2;

    /// <summary>Without names of their own, each side's keys must be such a share of its settings.</summary>
    private const double MuchOfFile = 0.1;

    private readonly int[] _inputs;
    private readonly string[] _stems;
    private readonly Work _work;

    /// <summary>The files that have each family of settings, and those that have each value of a setting.</summary>
    private readonly List<Trait> _keys = [];
    private readonly List<Trait> _values = [];

    /// <summary>How many settings each file has.</summary>
    private readonly int[] _sizes;

    public Roles(Setting top, string[] shortNames, Work work)
    {
        _inputs = [.. top.Entries.Select(entry => entry.Input)];
        _stems = Array.ConvertAll(shortNames, FileNames.Stem);
        _work = work;
        _sizes = new int[shortNames.Length];
        top.Entries.ForEach(entry => _sizes[entry.Input] = entry.Node.Size);
        foreach (var setting in top.Descendants())
        {
            var (entries, first) = (setting.Entries, setting.Entries[0].Node);
            if (entries.Count < setting.Parent!.Members.Count && entries.Count > 1)
            {
                // One more line or item of a list is a value of that list.
                bool isListed = first is { Children.Count: 0, Sequence: not null };
                (isListed ? _values : _keys).Add(new Trait([.. entries.Select(entry => entry.Input)], first.Size));
            }
            else if (
                !entries.TrueForAll(entry => entry.Node.Id.Label == first.Id.Label)
                && entries.DistinctBy(entry => entry.Node.Id.Label).Count() < entries.Count
            )
            {
                var values = entries.GroupBy(entry => entry.Node.Id.Label, entry => entry.Input);
                _values.AddRange(values.Where(files => files.Count() > 1).Select(files => new Trait([.. files], 1)));
            }
        }
    }

    public List<Role> Find()
    {
        var open = new Queue<int[]>([_inputs]);
        var found = new List<int[]>();
        while (open.TryDequeue(out int[]? files))
        {
            if (
                found.Count + open.Count < MostRoles
                && Seeds(files).Select(seed => Side(files, seed)).FirstOrDefault(side => side is not null) is { } side
            )
            {
                open.Enqueue(side);
                open.Enqueue([.. files.Except(side)]);
            }
            else
            {
                found.Add(files);
            }
        }
        found.Sort((one, other) => one[0] - other[0]);
        string?[] names =
        [
            .. found.Select(files =>
                files.Select(file => _stems[file]).Distinct().ToArray() is [not "" and var stem] ? stem : null
            ),
        ];
        string NameOf(int role) =>
            names[role] is { } name && names.Count(other => other == name) == 1 ? name : $"Role {(role + 1).Text()}";
        return
        [
            .. found.Select(
                (files, role) =>
                    new Role(found.Count == 1 ? null : NameOf(role), files) { IsGuessed = NameOf(role) != names[role] }
            ),
        ];
    }

    /// <summary>Likely sides: the sets of files that most settings have in common, and those with like names.</summary>
    private IEnumerable<int[]> Seeds(int[] files)
    {
        var members = Marked(files);
        var bySettings = _keys
            .Concat(_values)
            .Select(trait => Array.FindAll(trait.Holders, file => members[file]))
            .Where(holders => holders.Length > 1 && holders.Length < files.Length)
            .GroupBy(holders => holders.Aggregate(0UL, (hash, file) => KeyHash.Then(hash, (ulong)file)))
            .OrderByDescending(same =>
                (long)same.Count() * Math.Min(same.First().Length, files.Length - same.First().Length)
            )
            .Select(same => same.First());
        var byNames = files
            .GroupBy(file => _stems[file])
            .Where(same => same.Count() < files.Length)
            .OrderByDescending(same => same.Count());
        return bySettings.Take(MostSeeds).Concat(byNames.Take(MostSeeds).Select(same => same.ToArray()));
    }

    /// <summary>
    /// One of two roles that the files fall into, grown from a seed; null if the evidence shows none.
    /// </summary>
    private int[]? Side(int[] files, int[] seed)
    {
        _work.ThrowIfStopped();

        // A file that lacks the seed's one setting still belongs with those whose other settings it has.
        int[] rest = [.. files.Except(seed)];
        var (ofSeed, _) = Own(_keys.Concat(_values), seed, rest);
        var (ofRest, _) = Own(_keys.Concat(_values), rest, seed);
        double seedMean = Math.Max(1, seed.Average(file => ofSeed[file]));
        double restMean = Math.Max(1, rest.Average(file => ofRest[file]));
        var inSeed = Marked(seed);
        int[] side = Array.FindAll(files, file =>
            (ofSeed[file] / seedMean) - (ofRest[file] / restMean) is var lead && lead == 0 ? inSeed[file] : lead > 0
        );
        rest = [.. files.Except(side)];
        return side.Length > 1 && rest.Length > 1 && AreRoles(side, rest) ? side : null;
    }

    private bool AreRoles(int[] side, int[] rest)
    {
        int keys = Math.Min(Own(_keys, side, rest).Usual, Own(_keys, rest, side).Usual);
        int values = Math.Min(Own(_values, side, rest).Usual, Own(_values, rest, side).Usual);
        int smaller = Math.Min(side.Length, rest.Length);
        bool isMuch =
            keys >= MuchOfFile * Math.Min(side.Average(file => _sizes[file]), rest.Average(file => _sizes[file]));
        string[] StemsOf(int[] files) => [.. files.Select(file => _stems[file]).Distinct()];
        bool areNamed =
            !StemsOf(side).Intersect(StemsOf(rest)).Any()
            && 2 * (StemsOf(side).Length + StemsOf(rest).Length) <= side.Length + rest.Length;
        int needed = smaller >= LargeSide * (side.Length + rest.Length) ? OwnKeysOfLargeSides : OwnKeys;
        return areNamed ? keys > 0 || values >= ManyValues : keys >= (smaller > 2 ? needed : OwnKeysOfPair) && isMuch;
    }

    /// <summary>
    /// For each file, how many items it has that are one side's own; and how many most of that side have.
    /// </summary>
    /// <remarks>A side may itself be several roles, so an item that two of its files have is enough.</remarks>
    private (int[] Counts, int Usual) Own(IEnumerable<Trait> items, int[] side, int[] other)
    {
        var inSide = Marked(side);
        var inOther = Marked(other);
        var counts = new int[_stems.Length];
        foreach (var (holders, weight) in items)
        {
            int here = 0;
            int there = 0;
            foreach (int file in holders)
            {
                here += inSide[file] ? 1 : 0;
                there += inOther[file] ? 1 : 0;
            }
            if (here >= Math.Min(2, side.Length) && there <= Few * Math.Min(other.Length, here))
            {
                Array.ForEach(holders, file => counts[file] += weight);
            }
        }
        return (
            counts,
            side.Select(file => counts[file]).OrderDescending().ElementAt((int)(Most * (side.Length - 1) + 0.5))
        );
    }

    private bool[] Marked(int[] files)
    {
        var marks = new bool[_stems.Length];
        Array.ForEach(files, file => marks[file] = true);
        return marks;
    }

    /// <summary>Something that only some files have, and how many settings it is.</summary>
    private readonly record struct Trait(int[] Holders, int Weight);
}
