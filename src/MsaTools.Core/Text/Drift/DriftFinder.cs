using MsaTools.Text.Drift.Aligning;
using MsaTools.Text.Drift.Judging;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Reads the inputs exactly, aligns them, and judges each difference. Only the last step may guess.</summary>
internal sealed class DriftFinder
{
    private const int MostExamples = 3;

    private readonly List<DriftInput> _inputs;
    private readonly DriftOptions _options;
    private readonly Work _work;
    private readonly int? _reference;
    private readonly string[] _shortNames;
    private readonly Shapes _shapes = new();
    private readonly TreeAligner _aligner;
    private readonly Judge _judge;
    private readonly Describer _describer;
    private readonly IgnoredLines _ignored;
    private readonly DriftRows _rows;

    /// <param name="inputs">What is compared.</param>
    /// <param name="reference">What is right, in place of the one in the options.</param>
    /// <param name="options">How.</param>
    /// <param name="work">For stopping and messages.</param>
    public DriftFinder(IEnumerable<DriftInput> inputs, DriftInput? reference, DriftOptions options, Work work)
    {
        _inputs = reference is null ? [.. inputs] : [.. inputs, reference];
        if (_inputs.Count < 2)
        {
            throw new MsaException(
                MsaError.WrongSequenceCount,
                "Drift is found among two or more files, or against a reference. Give more files, or -Reference."
            );
        }
        (_options, _work, _reference) = (options, work, reference is null ? null : _inputs.Count - 1);
        _shortNames = FileNames.Distinguishing(_inputs.ConvertAll(input => input.Name));
        string[][] names = [.. _inputs.Select((input, number) => FileNames.OfHost(input.Name, _shortNames[number]))];
        _aligner = new TreeAligner(options.Key, work);
        _judge = new Judge(new OwnValues(names, _reference), _reference, options.All || options.Strict, work);
        _describer = new Describer(_inputs, _judge.OwnParts);
        _ignored = new IgnoredLines(options.Ignore, _inputs, _describer);
        _rows = new DriftRows(_inputs, _shortNames, options.All);
    }

    /// <summary>The fields of the key that some record has.</summary>
    public IEnumerable<string> KeysFound =>
        _options.Key.Where(name =>
            _inputs.Exists(input =>
                input
                    .Root?.Descendants()
                    .Append(input.Root)
                    .Any(node => RecordKey.IsRecord(node) && RecordKey.Given([name], node) is not null) == true
            )
        );

    /// <param name="refuse">Told of each text that is not of its format, and is compared by lines instead.</param>
    public List<TextDrift> Find(Action<MsaException> refuse)
    {
        new ConfigReader(_work, refuse).Read(_inputs);
        if (_reference is not null && _inputs[^1].Root is null)
        {
            throw ConfigReader.Refusal(_inputs[^1], "Nothing can be held to it as the reference.");
        }
        var readable = new List<int>();
        foreach (var (number, input) in _inputs.Indexed())
        {
            _work.ThrowIfStopped();
            if (input.Root is null)
            {
                _rows.AddUnlike(number, ConfigReader.Complaint(input), input.Fault!.Line);
                continue;
            }
            _shapes.Number(input.Root);
            readable.Add(number);
        }
        if (readable.Count > 1)
        {
            CompareRoles([.. readable]);
        }
        return _rows.Sorted();
    }

    /// <summary>What a finding is about, in whichever alignment it was found.</summary>
    private static (int, ConfigNode, int) Identity(Finding finding) =>
        finding.Observed is { } own
            ? (finding.Input, own.Node, -1)
            : (finding.Input, finding.Setting.Parent!.Of(finding.Input)!.Value.Node, finding.Model.Node.Id.Key);

    private Setting Align(int[] inputs, Func<DriftInput, ConfigNode> rootOf) =>
        _aligner.Align(inputs.Select(input => new Entry(input, rootOf(_inputs[input]), 0)), _reference);

    private List<Finding> Judged(Setting top) => _judge.Of(top).ConvertAll(_ignored.Filter);

    private void CompareRoles(int[] inputs)
    {
        _work.Progress("Comparing settings", 0);
        var top = Align(inputs, input => input.Root!);
        var overall = Judged(top);
        List<Role> roles =
            _reference is not null ? [new(null, inputs)]
            : _inputs.Exists(input => input.Role is not null)
                ?
                [
                    .. inputs
                        .GroupBy(input => _inputs[input].Role, StringComparer.OrdinalIgnoreCase)
                        .Select(same => new Role(same.Key, [.. same])),
                ]
            : new Roles(top, _shortNames, _work).Find();
        if (roles.Count > 1 && roles.Where(role => role.IsGuessed).MinBy(role => role.Files.Length) is { } guess)
        {
            _work.Warn(
                MsaWarning.RolesGuessed,
                $"By their settings, the inputs are of {roles.Count.Text()} kinds, each compared on its own. "
                    + $"One has {Names.List(guess.Files.Select(input => _inputs[input].Name))}. "
                    + "-All shows what sets them apart, and -Role declares the kinds."
            );
        }
        var byIdentity = overall.ToLookup(Identity);
        foreach (var (name, members) in roles)
        {
            if (name is not null)
            {
                _work.Note(
                    $"The role {Names.Quote(name)} has {Names.List(members.Select(input => _inputs[input].Name))}."
                );
            }
            var within = roles.Count == 1 ? top : Align(members, input => input.Root!);
            var findings = WithoutStrangers(within, roles.Count == 1 ? overall : Judged(within), name, out int[] peers);
            if (peers.Length < inputs.Length && roles.Count > 1)
            {
                // The other roles settle what a role cannot, if most of all inputs say one thing.
                findings =
                [
                    .. findings
                        .GroupBy(finding => finding.Split)
                        .SelectMany(same =>
                            same.Key is not null
                            && same.SelectMany(finding => byIdentity[Identity(finding)]).Distinct().ToList()
                                is var wider
                            && wider.Count > 0
                            && wider.Count < same.Count()
                            && wider.TrueForAll(finding => finding.Kind < DriftKind.Moved)
                                ? wider
                                : same.ToList()
                        ),
                ];
            }
            _rows.Add(findings, name, _describer);
            if (_options.All && peers.Length < inputs.Length)
            {
                var (shown, isMember) = (findings.Select(Identity).ToHashSet(), members.ToHashSet());
                var rest = overall.Where(finding =>
                    isMember.Contains(finding.Input) && !shown.Contains(Identity(finding))
                );
                _rows.Add(
                    [.. rest.Select(finding => finding.IsPassedOver ? finding : finding.PassedOver(DriftKind.Role))],
                    name,
                    _describer
                );
            }
            CompareLines(peers, findings, name);
        }
    }

    /// <summary>Gives one row to each input that is unlike its role, and judges the others without it.</summary>
    private List<Finding> WithoutStrangers(Setting top, List<Finding> findings, string? role, out int[] peers)
    {
        var strangers = Strangers.Among(top, findings, _reference);
        peers = [.. top.Entries.Select(entry => entry.Input).Except(strangers.Keys)];
        foreach (var (input, own) in strangers)
        {
            string examples = string.Join('\n', own.Select(_describer.PathOf).Distinct().Take(MostExamples));
            _rows.AddUnlike(input, $"Most of it differs, in {own.Count.Text()} places such as:\n{examples}", 0, role);
        }
        if (peers.Length == 1 && _reference is null)
        {
            _rows.AddUnlike(peers[0], "There is no other of its kind to compare it with.", 0, role);
        }
        return strangers.Count == 0 ? findings
            : peers.Length < 2 ? []
            : Judged(Align(peers, input => input.Root!));
    }

    /// <summary>
    /// Shows what reading left out. A parser's reading is exact, so only -Strict asks for more there.
    /// </summary>
    private void CompareLines(int[] peers, List<Finding> settings, string? role)
    {
        int[] texts = Array.FindAll(peers, input =>
            _inputs[input] is { Text: not null } own
            && (_options.Strict || (_options.All && own.Format == ConfigFormat.Lines))
        );
        if (texts.Length < 2 || (_reference is not null && texts[^1] != _reference))
        {
            return;
        }
        var top = Align(texts, input =>
        {
            var root = RawLines.Of(input);
            _shapes.Number(root);
            return root;
        });
        var lines = RawLines.Beyond(settings, Judged(top), _inputs);
        var asLines = _inputs.ConvertAll(input => new DriftInput(input.Name));
        _rows.Add(
            [.. lines.Select(line => _options.Strict ? line : line.PassedOver(DriftKind.Ignored))],
            role,
            new Describer(asLines, _judge.OwnParts)
        );
    }
}
