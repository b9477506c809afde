namespace MsaTools.Text.Drift;

/// <summary>Nests statements by their indentation, where the files agree that it means something.</summary>
/// <remarks>
/// A stray indent in one file makes no section, and a file that lost its indents still has the others' sections.
/// </remarks>
internal static class Indentation
{
    /// <summary>A comment or a blank line belongs to whatever section is open.</summary>
    public const int OfComment = int.MaxValue;

    public static void Nest(IReadOnlyList<ConfigFile> files)
    {
        // For each first word: in how many files it heads a section, less those in which it never does.
        var votes = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var nested = new HashSet<(string Head, string Child)>();
        foreach (var lines in files.Select(file => file.Indented.FindAll(line => line.Indent != OfComment)))
        {
            var heads = new Dictionary<string, bool>(StringComparer.OrdinalIgnoreCase);
            var open = new Stack<(ConfigNode Node, int Indent)>();
            foreach (var line in lines)
            {
                while (open.TryPeek(out var last) && last.Indent >= line.Indent)
                {
                    open.Pop();
                }
                heads.TryAdd(line.Node.Statement.FirstWord, false);
                if (open.TryPeek(out var head))
                {
                    heads[head.Node.Statement.FirstWord] = true;
                    nested.Add((head.Node.Statement.FirstWord, line.Node.Statement.FirstWord));
                }
                open.Push(line);
            }
            foreach (var (word, isHead) in heads)
            {
                votes[word] = votes.GetValueOrDefault(word) + (isHead ? 1 : -1);
            }
        }
        foreach (var file in files)
        {
            Nest(file, statement => IsYamlHead(statement) || votes.GetValueOrDefault(statement.FirstWord) > 0, nested);
            file.Indented.Clear();
            file.Indented.TrimExcess();
        }
    }

    private static bool IsYamlHead(Statement statement) =>
        statement.IsListItem || statement.Words is [.., { Text: ":" or "|" or ">" }];

    private static void Nest(ConfigFile file, Func<Statement, bool> isHead, HashSet<(string, string)> nested)
    {
        bool isFlat = file.Indented.TrueForAll(line => line.Indent is 0 or OfComment);
        var open = new Stack<(ConfigNode Node, int Indent)>([(file.Root, -1)]);
        foreach (var (node, indent) in file.Indented)
        {
            var own = node.Statement;

            // YAML lets a list stand at the indentation of its key.
            bool StaysIn(Statement head, int headIndent) =>
                headIndent < indent
                || (headIndent == indent && own.IsListItem && !head.IsListItem && IsYamlHead(head))
                || (isFlat && !IsYamlHead(head) && !isHead(own) && nested.Contains((head.FirstWord, own.FirstWord)));
            while (!StaysIn(open.Peek().Node.Statement, open.Peek().Indent))
            {
                open.Pop();
            }
            open.Peek().Node.Add(node);
            if (indent != OfComment && isHead(own) && open.Count < ConfigReader.MostDepth)
            {
                open.Push((node, indent));
            }
        }
    }
}
