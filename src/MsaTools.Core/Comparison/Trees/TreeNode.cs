namespace MsaTools.Comparison.Trees;

internal sealed record TreeNode(int Parent, string? Name, double? Length);
