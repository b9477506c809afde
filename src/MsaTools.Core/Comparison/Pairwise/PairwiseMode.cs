namespace MsaTools;

public enum PairwiseMode
{
    Global,
    Local,
}
