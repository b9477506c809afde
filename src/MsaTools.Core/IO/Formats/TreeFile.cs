using System.Text.RegularExpressions;
using MsaTools.Comparison.Trees;

namespace MsaTools.IO.Formats;

/// <summary>
/// Reads trees: plain Newick, Newick under a count as PHYLIP and PAML write it, and the TREES blocks of NEXUS.
/// </summary>
internal static partial class TreeFile
{
    public static IEnumerable<GuideTree> Read(LineReader lines)
    {
        string[] head = lines.Head();
        var trees =
            head.Length > 0 && new Nexus().Recognises(head, lines.Source) ? FromNexus(lines)
            : head.Length > 1 && Counts().IsMatch(head[0]) ? UnderCounts(lines)
            : Newick.Read(string.Join('\n', lines.Rest()), lines.Source);
        return trees.Select(nodes => new GuideTree(nodes) { Source = lines.Source });
    }

    /// <summary>
    /// PAML reads only as many trees as its header counts, so notes may follow them. It marks branches with #1 and
    /// clades with $1.
    /// </summary>
    private static IEnumerable<List<TreeNode>> UnderCounts(LineReader lines)
    {
        lines.NextNotBlank();
        int count =
            int.TryParse(lines.Fields().LastOrDefault(), out int stated) && lines.Fields().Length == 2
                ? stated
                : int.MaxValue;
        string text = new string('\n', (int)lines.Number) + string.Join('\n', lines.Rest());
        return Newick.Read(BranchMark().Replace(text, ""), lines.Source).Take(Math.Max(1, count));
    }

    private static IEnumerable<List<TreeNode>> FromNexus(LineReader lines)
    {
        var file = new NexusBlocks(lines);
        var names = new Dictionary<string, string>();
        bool any = false;
        foreach (string command in file.Commands("TRANSLATE", "TREE", "UTREE", "END", "ENDBLOCK"))
        {
            if (command is "END" or "ENDBLOCK")
            {
                names = [];
            }
            else if (command == "TRANSLATE")
            {
                ReadTranslation(file.Scanner, names, lines);
            }
            else if (file.Block != "TREES")
            {
                file.Scanner.Command();
            }
            else
            {
                while (file.Scanner.Word() != "=") { }
                var nodes = Newick
                    .Read(file.Scanner.Command(), $"{lines.Source}, the tree that ends in line {lines.Number}")
                    .First();
                any = true;
                yield return
                [
                    .. nodes.Select(
                        (node, i) =>
                            node is { Name: { } name } && IsLeaf(nodes, i)
                                ? node with
                                {
                                    Name = names.GetValueOrDefault(name) ?? file.Taxa.Resolve(name),
                                }
                                : node
                    ),
                ];
            }
        }
        if (!any)
        {
            throw lines.Expected("a TREES block with a tree");
        }
    }

    private static bool IsLeaf(List<TreeNode> nodes, int node) =>
        node + 1 == nodes.Count || nodes[node + 1].Parent != node;

    private static void ReadTranslation(NexusScanner scanner, Dictionary<string, string> names, LineReader lines)
    {
        string Token() =>
            scanner.PeekPastBlanks() == '\'' ? scanner.Word()
            : scanner.Until(symbol => symbol is ',' or ';' || char.IsWhiteSpace(symbol)) is { Length: > 0 } token
                ? token
            : throw lines.Expected("pairs of a token and a name after TRANSLATE");
        while (scanner.PeekPastBlanks() != ';')
        {
            names[Token()] = Token();
            if (scanner.PeekPastBlanks() == ',')
            {
                scanner.Take();
            }
        }
    }

    [GeneratedRegex(@"^[0-9]+(\s+[0-9]+)?$")]
    private static partial Regex Counts();

    [GeneratedRegex(@"'[#$] ?[0-9.]+'|[#$] ?[0-9.]+")]
    private static partial Regex BranchMark();
}
