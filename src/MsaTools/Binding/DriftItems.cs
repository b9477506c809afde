using System.Collections;
using System.Text.RegularExpressions;
using MsaTools.Text.Drift;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Binding;

/// <summary>Reads what is piped to Get-TextDrift, and finds the host that each item is of.</summary>
/// <param name="property">Names or a script block that pick what is compared.</param>
/// <param name="nameProperty">What names an item's host.</param>
/// <param name="keys">The properties that identify a row, and so are always kept.</param>
/// <param name="drift">Takes what is read.</param>
/// <param name="work">For warnings.</param>
internal sealed partial class DriftItems(
    object? property,
    object? nameProperty,
    string[] keys,
    DriftJob drift,
    Work work
)
{
    private const string RemoteName = "PSComputerName";

    private readonly TextPicker _namer = new(nameProperty, "NameProperty");
    private readonly ObjectTree _trees = new(work);
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly string[] _picked = Properties.Unwrap(property) is null or ScriptBlock
        ? []
        : [.. Properties.Flatten(new[] { property }).OfType<object>().Select(Properties.AsText)];

    /// <summary>The names of properties that were asked for, and that no item has.</summary>
    public IEnumerable<string> Unseen => _picked.Where(name => !_seen.Contains(name));

    /// <summary>Whether a value is a text, or the lines of one.</summary>
    public static bool IsText(object? value) =>
        Properties.Unwrap(value) is string or IList
        && Properties.Flatten(new[] { value }).All(line => Properties.Unwrap(line) is string or null);

    public static string Joined(object? value) =>
        string.Join(
            '\n',
            Properties.Flatten(new[] { value }).Select(line => line is null ? "" : Properties.AsText(line))
        );

    /// <summary>The name that the user's choice or remoting gives an item.</summary>
    public string? HostOf(object item, int number) =>
        _namer.IsGiven
            ? _namer.Of(item, "Item", number)
            : MemberText(item, RemoteName) ?? Properties.Text(item, RemoteName);

    public void Add(object item, int number, string? role)
    {
        string? host = HostOf(item, number);
        var piece = Read(item, $"Item {number}") with { Role = role, Host = host };
        drift.Add(piece.Text is not null && _namer.IsGiven ? piece with { Name = host! } : piece);
    }

    /// <summary>An entry of a dictionary of names and what they name.</summary>
    public void AddNamed(string name, object? value, string? role) =>
        drift.Add(
            (
                IsText(value)
                    ? new DriftPiece(name, role) { Text = Joined(value) }
                    : Tree(name, () => _trees.Read(value))
            ) with
            {
                Role = role,
                Host = name,
            }
        );

    /// <summary>Several objects as the rows of one input.</summary>
    public void AddRows(IEnumerable<object?> rows, int number, string? role) =>
        drift.Add(Rows(rows, $"Item {number}") with { Role = role });

    public DriftPiece Reference(object given) =>
        (
            IsText(given) ? new DriftPiece("", null) { Text = Joined(given) }
            : Properties.Unwrap(given) is IList rows ? Rows(rows.Cast<object?>(), "-Reference")
            : Read(given, "-Reference")
        ) with
        {
            Name = "Reference",
        };

    private static string? MemberText(object item, string name) =>
        (Properties.Unwrap(item) is IDictionary table ? table[name] : Properties.Value(item, name)) is { } value
            ? Properties.AsText(value)
            : null;

    private static DriftPiece Tree(string name, Func<ConfigNode> read)
    {
        try
        {
            return new DriftPiece(name, null) { Root = read() };
        }
        catch (MalformedException fault)
        {
            return new DriftPiece(name, null) { Fault = fault };
        }
    }

    [GeneratedRegex(@"^[A-Za-z][\w-]*(\.[A-Za-z][\w-]*)*\z")]
    private static partial Regex HostName();

    private DriftPiece Rows(IEnumerable<object?> rows, string which) =>
        Tree(which, () => ConfigNode.ListOf(rows.Select(row => _trees.Read(row, IsWanted)), NodeKind.Table));

    private bool IsWanted(string name) =>
        _picked.Length == 0
            ? !name.Equals(Properties.Unwrap(nameProperty) as string, StringComparison.OrdinalIgnoreCase)
            : _picked.Concat(keys).Any(own => own.Equals(name, StringComparison.OrdinalIgnoreCase));

    private DriftPiece Read(object item, string which)
    {
        if (property is null && Properties.Unwrap(item) is string text)
        {
            // Get-Content -Raw and remoting say where a text came from.
            return new DriftPiece(Properties.Text(item, RemoteName, "PSPath") ?? which, null)
            {
                Text = text,
                IsLine = !text.Contains('\n'),
            };
        }
        string? Name(params string[] names) =>
            names.Select(name => MemberText(item, name)).FirstOrDefault(name => name is not null);
        var members =
            _picked.Length == 0
                ? []
                : ObjectTree
                    .Members(item)
                    .Where(own => _picked.Contains(own.Key, StringComparer.OrdinalIgnoreCase))
                    .ToList();
        _seen.UnionWith(members.Select(own => own.Key));
        object? value = Properties.Unwrap(property) switch
        {
            ScriptBlock script => TextPicker.RunAll(script, item, which, "Property") is var results
            && results.Count <= 1
                ? results.FirstOrDefault()
                : results.ToArray(),
            null => null,
            _ when members.Count == 0 => throw new MsaException(
                MsaError.InvalidInput,
                $"{which} has no value for -Property {string.Join(", ", _picked)}.",
                item
            ),
            _ => _picked.Length == 1 && keys.Length == 0 ? members[0].Value() : null,
        };
        if (IsText(value))
        {
            return new DriftPiece(Name("Name", RemoteName, "ComputerName", "HostName") ?? which, null)
            {
                Text = Joined(value),
            };
        }
        var piece = Tree(which, () =>
            _picked.Length == 0 && property is not null ? _trees.Read(value) : _trees.Read(item, IsWanted)
        );
        return piece with
        {
            OwnName = Name("ComputerName", "HostName", "Name") is { } own && HostName().IsMatch(own) ? own : null,
        };
    }
}
