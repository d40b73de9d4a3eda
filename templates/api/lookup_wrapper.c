$linkage int kw_lookup($parameters)
{
    return $lookup($arguments);
}
