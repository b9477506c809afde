namespace MsaTools.Text.Drift;

/// <summary>Files of one kind, by their numbers. Its name is null where it is the only one.</summary>
internal sealed record Role(string? Name, int[] Files);

/// <summary>Parts files into roles, such as web and database servers, by settings that come and go together.</summary>
/// <remarks>
/// Calling drift a role would hide it, so the evidence must be strong. Files that only lack something, or only have
/// something more, are no role: each side must have settings of its own, or the two must differ in much.
/// </remarks>
internal sealed class Roles
{
    private const int MostRoles = 64;
    private const int MostSeeds = 8;

    /// <summary>A setting is one side's own if so many of that side have it, and at most so few of the other.</summary>
    private const double Most = 0.7;
    private const double Few = 0.15;

    /// <summary>
    /// How many keys of its own each side needs: in general, between large sides, and with names of their own.
    /// </summary>
    private const int OwnKeys = 3;
    private const int OwnKeysOfLargeSides = 2;
    private const int OwnKeysOfNamedSides = 1;
    private const double LargeSide = 0.25;

    /// <summary>
    /// Without keys of their own, sides must differ in so many values, and in such a share unless named.
    /// </summary>
    private const int ManyValues = 4;
    private const double MuchOfFile = 0.3;

    private readonly string[] _stems;
    private readonly Work _work;

    /// <summary>The files that have each family of settings, and those that have each value of a setting.</summary>
    private readonly List<int[]> _keys;
    private readonly List<int[]> _values;

    /// <summary>How many settings each file has.</summary>
    private readonly int[] _sizes;

    public Roles(List<Setting> settings, string[] shortNames, Work work)
    {
        _stems = Array.ConvertAll(shortNames, FileNames.Stem);
        _work = work;
        _sizes = new int[shortNames.Length];
        settings.ForEach(setting => Array.ForEach(setting.Statements, stated => _sizes[stated.File]++));
        _keys =
        [
            .. settings
                .GroupBy(setting => setting.Family)
                .Select(family =>
                    family
                        .SelectMany(setting => setting.Statements)
                        .Select(stated => stated.File)
                        .Distinct()
                        .Order()
                        .ToArray()
                )
                .Where(files => files.Length < shortNames.Length),
        ];
        _values =
        [
            .. settings
                .Where(setting => Array.Exists(setting.Statements, stated => stated.Value != 0))
                .SelectMany(setting => setting.Statements.GroupBy(stated => stated.Value, stated => stated.File))
                .Select(files => files.ToArray()),
        ];
    }

    public List<Role> Find()
    {
        var open = new Queue<int[]>([Numbers.Range(_stems.Length)]);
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
        return [.. found.Select((files, role) => new Role(found.Count == 1 ? null : NameOf(role), files))];
    }

    /// <summary>Likely sides: the sets of files that most settings have in common, and those with like names.</summary>
    private IEnumerable<int[]> Seeds(int[] files)
    {
        var members = Marked(files);
        var bySettings = _keys
            .Concat(_values)
            .Select(holders => Array.FindAll(holders, file => members[file]))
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
        return side.Length > 0 && rest.Length > 0 && AreRoles(side, rest) ? side : null;
    }

    private bool AreRoles(int[] side, int[] rest)
    {
        int keys = Math.Min(Own(_keys, side, rest).Usual, Own(_keys, rest, side).Usual);
        int values = Math.Min(Own(_values, side, rest).Usual, Own(_values, rest, side).Usual);
        int smaller = Math.Min(side.Length, rest.Length);
        bool isMuch =
            keys + values
            >= MuchOfFile * Math.Min(side.Average(file => _sizes[file]), rest.Average(file => _sizes[file]));
        string[] StemsOf(int[] files) => [.. files.Select(file => _stems[file]).Distinct()];
        bool areNamed =
            !StemsOf(side).Intersect(StemsOf(rest)).Any()
            && (smaller == 1 || 2 * (StemsOf(side).Length + StemsOf(rest).Length) <= side.Length + rest.Length);
        if (smaller == 1)
        {
            // One file that is unlike all others may just be broken, unless its name is unlike theirs too.
            return areNamed && isMuch && keys >= OwnKeys && side.Length + rest.Length > 2;
        }
        int needed =
            areNamed ? OwnKeysOfNamedSides
            : smaller >= LargeSide * (side.Length + rest.Length) ? OwnKeysOfLargeSides
            : OwnKeys;
        return keys >= needed || (values >= ManyValues && (areNamed || isMuch));
    }

    /// <summary>
    /// For each file, how many items it has that are one side's own; and how many most of that side have.
    /// </summary>
    /// <remarks>A side may itself be several roles, so an item that two of its files have is enough.</remarks>
    private (int[] Counts, int Usual) Own(IEnumerable<int[]> items, int[] side, int[] other)
    {
        var inSide = Marked(side);
        var inOther = Marked(other);
        var counts = new int[_stems.Length];
        foreach (int[] holders in items)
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
                Array.ForEach(holders, file => counts[file]++);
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
}
