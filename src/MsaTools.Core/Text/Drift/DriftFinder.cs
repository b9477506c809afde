using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift;

/// <summary>Holds each file's settings against those of its role, or of a reference.</summary>
internal sealed class DriftFinder(DriftOptions options, Work work)
{
    /// <summary>The value of a setting that a file does not have.</summary>
    private const int Absent = -1;

    /// <summary>With more pairs of missing and extra lines in one section, they are not matched up.</summary>
    private const int MostPairs = 40_000;

    private const double LeastLikeness = 0.5;

    private readonly List<ConfigFile> _files = [];
    private readonly List<Finding> _findings = [];

    /// <summary>The reference is the last of the files.</summary>
    private int? Reference => options.Reference is null ? null : _files.Count - 1;

    /// <summary>The drift, worst first: that which most peers contradict, with moves and splits last.</summary>
    public IEnumerable<TextDrift> Find(IReadOnlyList<NamedText> texts)
    {
        var statements = new Statements();
        foreach (var text in options.Reference is null ? texts : texts.Append(options.Reference))
        {
            work.ThrowIfStopped();
            work.Progress("Reading settings", (double)_files.Count / (texts.Count + 1));
            _files.Add(ConfigReader.Read(text, _files.Count, statements, options));
        }
        if (_files.Count < 2)
        {
            throw new MsaException(
                MsaError.WrongSequenceCount,
                "Drift is found among two or more files, or against a reference. Give more files, or -Reference."
            );
        }
        Indentation.Nest(_files);
        string[] shortNames = FileNames.Distinguishing(_files.ConvertAll(file => file.Name));
        var settings = new SettingTable(_files, new OwnValues(_files, shortNames), work).Settings;
        List<Role> roles = Reference is null
            ? new Roles(settings, shortNames, work).Find()
            : [new(null, Numbers.Range(_files.Count - 1))];
        var roleOf = new Role?[_files.Count];
        foreach (var role in roles)
        {
            Array.ForEach(role.Files, file => roleOf[file] = role);
            Announce(role);
        }
        var lists = new Dictionary<(Role, Setting?), List<(Setting, Stated)>>();
        foreach (var setting in settings)
        {
            work.ThrowIfStopped();
            foreach (var peers in setting.Statements.GroupBy(stated => roleOf[stated.File] ?? roles[0]))
            {
                if (Compare(setting, peers.Key, [.. peers]) && setting.IsListed)
                {
                    lists.TryAdd((peers.Key, setting.Parent), []);
                    lists[(peers.Key, setting.Parent)].AddRange(peers.Select(stated => (setting, stated)));
                }
            }
        }
        foreach (var ((role, _), lines) in lists)
        {
            var (moved, inOrder) = ListOrder.Check(lines, Reference);
            int agree = inOrder - (Reference is null ? 0 : 1);
            moved.ForEach(line =>
                Report(DriftKind.Moved, line.Setting, role, line.Stated.File, line.Stated.Node, line.Stated.Node, agree)
            );
        }
        return _findings
            .GroupBy(finding => finding.File)
            .SelectMany(WithoutHeads)
            .GroupBy(finding => (finding.File, finding.Setting.Parent))
            .SelectMany(section => Paired([.. section]))
            .Select(Describe)
            .OrderBy(drift => drift.Kind < DriftKind.Moved ? DriftKind.Changed : drift.Kind)
            .ThenByDescending(drift => drift.Kind == DriftKind.Split ? 0 : (double)drift.Agree / drift.Peers)
            .ThenBy(drift => drift.Kind)
            .ThenBy(drift => drift.Name, StringComparer.Ordinal)
            .ThenBy(drift => drift.LineNumber);
    }

    /// <summary>A section that is missing or extra as a whole is told by its lines, which name it.</summary>
    private static IEnumerable<Finding> WithoutHeads(IEnumerable<Finding> ofFile)
    {
        var told = ofFile.Select(finding => (finding.Setting.Parent, finding.Kind)).ToHashSet();
        return ofFile.Where(finding =>
            finding.Kind == DriftKind.Changed || !told.Contains((finding.Setting, finding.Kind))
        );
    }

    /// <summary>In a list, a missing line and an extra one that is like it are one changed line.</summary>
    private static List<Finding> Paired(List<Finding> findings)
    {
        var missing = findings.FindAll(finding => finding.Kind == DriftKind.Missing);
        var extra = findings.FindAll(finding => finding.Kind == DriftKind.Extra);
        if ((long)missing.Count * extra.Count > MostPairs)
        {
            return findings;
        }
        var pairs = missing
            .SelectMany(lack =>
                extra.Select(more =>
                    (Lack: lack, More: more, Likeness: Likeness(lack.Expected!.Statement, more.Observed!.Statement))
                )
            )
            .Where(pair => pair.Likeness >= LeastLikeness)
            .OrderByDescending(pair => pair.Likeness);
        var left = findings.ToHashSet();
        foreach (var (lack, more, _) in pairs)
        {
            if (left.Contains(lack) && left.Remove(more))
            {
                left.Remove(lack);
                findings.Add(lack with { Kind = DriftKind.Changed, Observed = more.Observed });
                left.Add(findings[^1]);
            }
        }
        return findings.FindAll(left.Contains);
    }

    /// <summary>The share of their words that two lines have in common. Lines with different keys have none.</summary>
    private static double Likeness(Statement one, Statement other)
    {
        if (one.Words is [{ Kind: not TokenKind.Word } only] && other.Words is [var mate])
        {
            return only.Kind == mate.Kind ? LeastLikeness : 0;
        }
        bool haveOneKey =
            one.KeyLength > 0 && one.Words.Take(one.KeyLength).SequenceEqual(other.Words.Take(other.KeyLength));
        double shared =
            (double)one.Words.Intersect(other.Words).Count() / Math.Max(one.Words.Length, other.Words.Length);
        bool mayShareValue =
            one.KeyLength + other.KeyLength > 0 || (one.Words.Length <= 2 && one.FirstWord != other.FirstWord);
        return haveOneKey ? 1 + shared : (mayShareValue ? 0 : shared);
    }

    private void Announce(Role role)
    {
        string names = Names.List(role.Files.Select(file => _files[file].Name));
        if (role is { Name: not null, Files.Length: 1 })
        {
            work.Warn(
                $"{names} is unlike all other files, so only the settings that it shares with them are compared."
            );
        }
        else if (role.Name is not null)
        {
            work.Note($"The role {Names.Quote(role.Name)} has {names}.");
        }
    }

    /// <summary>Compares one setting within a role. Returns whether the role's files are expected to have it.</summary>
    private bool Compare(Setting setting, Role role, Stated[] peers)
    {
        var counts = peers
            .Where(stated => stated.File != Reference)
            .GroupBy(stated => stated.Value)
            .ToDictionary(same => same.Key, same => same.Count());
        counts[Absent] = role.Files.Length - counts.Values.Sum();
        var (value, agree, of) = Expected(setting, role, peers, counts);
        var model = value is null or Absent ? null : Model(setting, peers, value.Value);
        bool isUsual = 2 * counts[Absent] < role.Files.Length;
        foreach (var (file, node, own) in peers.Where(stated => stated.Value != value))
        {
            var kind = value switch
            {
                null => DriftKind.Split,
                Absent => DriftKind.Extra,
                _ => DriftKind.Changed,
            };
            Report(kind, setting, role, file, model, node, value is null ? counts[own] : agree, of);
        }
        if (value != Absent && counts[Absent] > 0)
        {
            // Even where the values are split, most files may agree that there must be one.
            bool isMissing = value is not null || isUsual;
            foreach (int file in role.Files.Except(peers.Select(stated => stated.File)))
            {
                int sharers = value is not null ? agree : (isUsual ? peers.Length : counts[Absent]);
                Report(
                    isMissing ? DriftKind.Missing : DriftKind.Split,
                    setting,
                    role,
                    file,
                    isMissing ? model ?? peers[0].Node : null,
                    null,
                    sharers,
                    of
                );
            }
        }
        return value is not (null or Absent);
    }

    /// <summary>The value that is right, or null if none is; and how many of how many files have it.</summary>
    private (int? Value, int Agree, int Of) Expected(
        Setting setting,
        Role role,
        Stated[] peers,
        Dictionary<int, int> counts
    )
    {
        if (Reference is not null)
        {
            int wanted = peers[^1].File == Reference ? peers[^1].Value : Absent;
            return (wanted, counts.GetValueOrDefault(wanted), role.Files.Length);
        }
        var (value, agree) = counts.MaxBy(count => count.Value);
        if (2 * agree > role.Files.Length && role.Files.Length > 1)
        {
            return (value, agree, role.Files.Length);
        }

        // Where most files have the setting, those that lack it have no say in its value.
        if (value != Absent && 2 * counts[Absent] < role.Files.Length && 2 * agree > peers.Length && peers.Length > 1)
        {
            return (value, agree, role.Files.Length);
        }

        // The other roles settle what a role cannot, if most of all files say one thing.
        var overall = setting.Statements.GroupBy(stated => stated.Value).MaxBy(same => same.Count())!;
        bool settles =
            2 * overall.Count() > _files.Count && (counts.ContainsKey(overall.Key) || role.Files.Length == 1);
        return settles
            ? (overall.Key, overall.Count(), _files.Count)
            : (role.Files.Length == 1 ? value : null, agree, role.Files.Length);
    }

    private ConfigNode Model(Setting setting, Stated[] peers, int value) =>
        Reference is not null
            ? peers[^1].Node
            : peers.Concat(setting.Statements).First(stated => stated.Value == value).Node;

    private void Report(
        DriftKind kind,
        Setting setting,
        Role role,
        int file,
        ConfigNode? expected,
        ConfigNode? observed,
        int agree,
        int? of = null
    )
    {
        if (expected?.IsIgnored != true && observed?.IsIgnored != true)
        {
            _findings.Add(new Finding(kind, setting, role, file, expected, observed, agree, of ?? role.Files.Length));
        }
    }

    private TextDrift Describe(Finding finding) =>
        new(_files[finding.File].Name, finding.Kind)
        {
            Section = finding.Setting.SectionIn(finding.File),
            Expected = finding.Expected?.Statement.Text,
            Observed = finding.Observed?.Statement.Text,
            LineNumber = finding.Observed?.Line,
            Role = finding.Role.Name,
            Agree = finding.Agree,
            Peers = finding.Peers,
        };

    private sealed record Finding(
        DriftKind Kind,
        Setting Setting,
        Role Role,
        int File,
        ConfigNode? Expected,
        ConfigNode? Observed,
        int Agree,
        int Peers
    );
}
