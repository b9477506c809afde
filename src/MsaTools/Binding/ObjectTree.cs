using System.Collections;
using System.Data;
using System.Security;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Binding;

/// <summary>Reads an object to its leaves, into the tree that files are read into.</summary>
internal sealed class ObjectTree(Work work)
{
    /// <summary>Hashtables, lists and custom objects are read so deep. Anything deeper is refused.</summary>
    private const int MostDepth = 100;

    /// <summary>Other .NET objects may lead on without end, so only so many are opened in a row.</summary>
    private const int MostLiveDepth = 3;

    /// <summary>What remoting, CIM and the providers add to say where an object came from.</summary>
    private static readonly HashSet<string> Plumbing = new(StringComparer.OrdinalIgnoreCase)
    {
        "PSComputerName",
        "RunspaceId",
        "PSShowComputerName",
        "PSSourceJobInstanceId",
        "PSDrive",
        "PSProvider",
        "CimClass",
        "CimInstanceProperties",
        "CimSystemProperties",
    };

    private readonly List<object> _open = [];
    private readonly HashSet<string> _texts = [];
    private readonly HashSet<string> _warned = [];
    private int _nodes;

    /// <summary>The properties of an object or the entries of a dictionary. Each value is got when asked for.</summary>
    public static IEnumerable<(string Key, Func<object?> Value)> Members(object item) =>
        Properties.Unwrap(item) switch
        {
            IDictionary table => Properties
                .Entries(table)
                .Select(entry => (entry.Key, (Func<object?>)(() => entry.Value))),
            DataRow row => row
                .Table.Columns.Cast<DataColumn>()
                .Select(column => (column.ColumnName, (Func<object?>)(() => row[column]))),
            _ => PSObject
                .AsPSObject(item)
                .Properties.Where(own => own.IsGettable)
                .Select(own => (own.Name, (Func<object?>)(() => own.Value))),
        };

    public static bool IsScalar(object? item) =>
        Properties.Unwrap(item) is null or IConvertible or (IFormattable and not PSObject) or Version or Uri;

    /// <param name="item">The object.</param>
    /// <param name="isWanted">Which of its own members are read.</param>
    public ConfigNode Read(object? item, Func<string, bool>? isWanted = null)
    {
        _open.Clear();
        _nodes = 0;
        return Node(item, "", 0, isWanted);
    }

    private ConfigNode Node(object? item, string key, int liveDepth, Func<string, bool>? isWanted = null)
    {
        work.ThrowIfStopped();
        object? plain = Properties.Unwrap(item);
        if (++_nodes > ConfigNode.MostNodes || _open.Count > MostDepth)
        {
            throw new MalformedException(
                $"It is more than {MostDepth} levels deep, or holds over {ConfigNode.MostNodes.Text()} values.",
                0
            );
        }
        if (Leaf(item, plain, key) is { } leaf)
        {
            return leaf;
        }
        if (_open.FindIndex(open => ReferenceEquals(open, plain)) is >= 0 and int level)
        {
            return new ConfigNode(NodeKind.Tagged, $"(the object {(_open.Count - level).Text()} up)");
        }
        bool isLive = plain is not (PSObject or IEnumerable);
        if (isLive && liveDepth == MostLiveDepth)
        {
            Warn(
                "depth",
                $".NET objects are opened {MostLiveDepth} levels deep. "
                    + $"Below that, as in {Names.Quote(key)}, only their text is compared."
            );
            return Text(Properties.AsText(plain!));
        }
        _open.Add(plain!);
        var node = new ConfigNode(plain is IEnumerable and not IDictionary ? NodeKind.List : NodeKind.Map);
        if (node.Kind == NodeKind.List)
        {
            foreach (object? element in (IEnumerable)plain!)
            {
                node.Add(Node(element, key, liveDepth));
            }
        }
        else
        {
            foreach (
                var (name, value) in Members(item!)
                    .Where(own => !Plumbing.Contains(own.Key) && isWanted?.Invoke(own.Key) != false)
            )
            {
                node.Add(Node(ValueOf(name, value), name, liveDepth + (isLive ? 1 : 0)), Pooled(name));
            }
        }
        _open.RemoveAt(_open.Count - 1);

        // An object that shows no properties may still differ in its text.
        return isLive && node.Children.Count == 0 ? Text(Properties.AsText(plain!)) : node;
    }

    private ConfigNode? Leaf(object? item, object? plain, string key)
    {
        if (
            plain is SecureString
            || plain is string cut
                && (cut.StartsWith("System.Collections.", StringComparison.Ordinal) || cut == "System.Object[]")
        )
        {
            Warn(
                key,
                $"{Names.Quote(key)} holds {(plain is string ? "only the name of a type" : "a secure string")}, "
                    + "so its content is not compared."
            );
        }
        return plain switch
        {
            null or DBNull => new(NodeKind.Null, "null"),
            string text => Text(text),
            bool truth => new(NodeKind.Boolean, truth ? "true" : "false") { Spelling = truth ? "True" : "False" },
            Enum
            or char
            or Guid
            or Uri
            or Type
            or ScriptBlock
            or SecureString
            or System.Net.IPAddress
            or System.Text.RegularExpressions.Regex => Text(Properties.AsText(plain)),
            FileSystemInfo file when _open.Count > 0 => Text(file.FullName),
            not PSObject when Properties.WasA(item, "System.Enum") => Text(item!.ToString()!),
            _ => Msa.SettingOf(plain, Pooled),
        };
    }

    private object? ValueOf(string name, Func<object?> value)
    {
        try
        {
            return value();
        }
        catch (GetValueException error)
        {
            Warn(name, $"{Names.Quote(name)} cannot be read, so it is not compared. {error.Message}");
            return "(unreadable)";
        }
    }

    private ConfigNode Text(string text) => new(NodeKind.Text, Pooled(text));

    /// <summary>Hosts repeat each other's names and values, which are then held once.</summary>
    private string Pooled(string text) =>
        _texts.Add(text) || !_texts.TryGetValue(text, out string? known) ? text : known;

    private void Warn(string subject, string message)
    {
        if (_warned.Add(subject))
        {
            work.Warn(MsaWarning.NotCompared, message);
        }
    }
}
