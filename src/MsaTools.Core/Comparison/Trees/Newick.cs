using System.Globalization;
using System.Text;

namespace MsaTools.Comparison.Trees;

/// <summary>Newick text, read and written without recursion so that a tree may be as deep as it is large.</summary>
internal static class Newick
{
    /// <summary>Names that tree programs write bare stay bare, as several of them read no quotes.</summary>
    public static string Quoted(string name) =>
        name.Length > 0 && name.All(symbol => char.IsAsciiLetterOrDigit(symbol) || symbol is '.' or '_' or '-')
            ? name
            : InQuotes(name);

    public static string InQuotes(string name) => $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";

    public static string Write(IReadOnlyList<TreeNode> nodes)
    {
        var text = new StringBuilder();
        for (int node = 0; node < nodes.Count; node++)
        {
            int nextParent = node + 1 < nodes.Count ? nodes[node + 1].Parent : -1;
            for (int closed = node; closed != nextParent; closed = nodes[closed].Parent)
            {
                text.Append(closed == node ? "" : ")")
                    .Append(nodes[closed].Name is { } name ? Quoted(name) : "")
                    .Append(
                        nodes[closed].Length is { } length
                            ? ":" + length.ToString("G12", CultureInfo.InvariantCulture)
                            : ""
                    );
            }
            text.Append(
                nextParent == node ? '('
                : nextParent < 0 ? ';'
                : ','
            );
        }
        return text.ToString();
    }

    /// <summary>Each tree of the text, as its nodes.</summary>
    public static IEnumerable<List<TreeNode>> Read(string text, string source)
    {
        var scanner = new Scanner(text, source);
        do
        {
            List<TreeNode> nodes = [new(-1, null, null)];
            for (int node = 0, depth = 0, mark = ','; mark != ';'; )
            {
                for (; mark == ',' && scanner.Peek() == '('; scanner.Skip())
                {
                    nodes.Add(
                        ++depth <= Limits.TreeDepth
                            ? new(node, null, null)
                            : throw Limits.Exceeded($"{source}: The tree's depth", Limits.TreeDepth, source)
                    );
                    node = nodes.Count - 1;
                }
                nodes[node] = nodes[node] with { Name = scanner.Word(), Length = scanner.Length() };
                mark = scanner.Peek();
                _ =
                    (depth == 0 ? mark == ';' : mark is ',' or ')')
                        ? scanner.Skip()
                        : throw scanner.Expected(depth == 0 ? "';' at the end of the tree" : "',' or ')'");
                if (mark == ',')
                {
                    nodes.Add(
                        nodes.Count < 2 * Limits.Rows
                            ? new(nodes[node].Parent, null, null)
                            : throw Limits.Exceeded($"{source}: The number of nodes", 2 * Limits.Rows, source)
                    );
                }
                (node, depth) = mark == ',' ? (nodes.Count - 1, depth) : (nodes[node].Parent, depth - 1);
            }
            yield return nodes;
        } while (scanner.Peek() >= 0);
    }

    private sealed class Scanner(string text, string source)
    {
        private int _next;

        /// <summary>The next character past blanks and comments; −1 at the end.</summary>
        public int Peek()
        {
            for (int depth = 0; _next < text.Length; _next++)
            {
                if (depth == 0 && text[_next] != '[' && !char.IsWhiteSpace(text[_next]))
                {
                    return text[_next];
                }
                depth +=
                    text[_next] == '[' ? 1
                    : text[_next] == ']' ? -1
                    : 0;
            }
            return -1;
        }

        public int Skip() => _next++;

        public string? Word()
        {
            bool quoted = Peek() == '\'';
            int start = _next;
            while (quoted && _next < text.Length && text[_next] == '\'')
            {
                _next = text.IndexOf('\'', _next + 1) is int close and >= 0
                    ? close + 1
                    : throw Expected("the quote to be closed");
            }
            while (!quoted && _next < text.Length && !"(),:;[".Contains(text[_next], StringComparison.Ordinal))
            {
                _next++;
            }
            return quoted ? text[(start + 1)..(_next - 1)].Replace("''", "'", StringComparison.Ordinal)
                : _next > start ? Unwrapped(text[start.._next])
                : null;
        }

        /// <summary>Some programs wrap a tree at a fixed column, in the middle of a name or a number.</summary>
        private static string Unwrapped(string word) => word.Replace("\n", "", StringComparison.Ordinal).TrimEnd();

        public double? Length() =>
            Peek() != ':' || Skip() < 0 ? null
            : Numbers.TryParse(Word(), out double length) ? length
            : throw Expected("a branch length after ':'");

        public MsaException Expected(string what) =>
            new(
                MsaError.ParseError,
                $"{source}, line {text.AsSpan(0, _next).Count('\n') + 1}: Expected {what}.",
                source
            );
    }
}
