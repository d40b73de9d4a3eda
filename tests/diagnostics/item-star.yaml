keywords:
  * if
  * else
